"""Quoting over HTTP, against a running server."""

import requests

GEARMOTOR = {"output_torque_nm": 500, "output_speed_rpm": 46, "service_factor": 1.2}


def quote_request(email="anna@example.com", quantity=2):
    return {"customer": {"name": "Anna Rossi", "email": email}, "lines": [{"code": "RE010040", "quantity": quantity}]}


def issue_quote(url, **headers):
    """An article and a selected gearmotor, so that the PDF has a data sheet."""
    selection = requests.post(f"{url}/api/v1/selections/gearmotor/", json=GEARMOTOR).json()
    body = quote_request()
    chosen = {"kind": "gearmotor", "inputs": GEARMOTOR, "candidate": selection["candidates"][0]["id"]}
    body["lines"].append({"selection": chosen, "quantity": 1})
    answer = requests.post(f"{url}/api/v1/quotes/", json=body, headers=headers)
    assert answer.status_code == 201, answer.text
    assert answer.json()["status"] == "issued"
    return answer.json()
