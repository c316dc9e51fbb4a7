from urllib.parse import quote

import pytest
import requests
from django.db import connection
from django.urls import reverse

from catalog.loading import load_catalog
from catalog.models import LoadedTable, ThermalRating
from tests.support.product import Server, environment

# 20 Nm at about 200 rpm takes some 0.44 kW at the input.
DUTY = {"output_torque_nm": 20, "output_speed_rpm": 200, "ambient_c": 20}


def database_url():
    settings = connection.settings_dict
    if connection.vendor == "sqlite":
        return f"sqlite:///{settings['NAME']}"
    login = f"{quote(settings['USER'], safe='')}:{quote(settings['PASSWORD'], safe='')}"
    return f"postgres://{login}@{quote(settings['HOST'], safe='')}:{settings['PORT'] or 5432}/{settings['NAME']}"


@pytest.mark.django_db(transaction=True)
def test_a_thermal_rating_entered_here_settles_the_verdict_there_and_survives_a_reload(stocked, client_as, tmp_path):
    manager, row = client_as("manager"), ThermalRating.objects.get(model="162", ambient_c=20)

    def enter(power_kw):
        typed = {"model": "162", "ambient_c": "20", "power_kw": power_kw, "basis": "staff", "source": row.source}
        assert manager.post(reverse("admin:catalog_thermalrating_change", args=[row.pk]), typed).status_code == 302

    def verdict():
        answer = requests.post(f"{other.url}/api/v1/selections/gearmotor/", json=DUTY, timeout=60).json()
        [unit, *_] = [each for each in answer["candidates"] + answer["rejected"] if each["figures"]["model"] == "162"]
        [thermal] = [check["result"] for check in unit["checks"] if check["key"] == "thermal_power"]
        return unit["verdict"], thermal

    with Server(tmp_path, env=environment(tmp_path, DATABASE_URL=database_url())) as other:
        assert verdict() == ("confirm", "unknown")
        enter("0.2")
        assert verdict() == ("rejected", "fail")
        enter("3")
        assert verdict() == ("ok", "pass")

        LoadedTable.objects.update(digest="of an earlier release")
        load_catalog()
        assert verdict() == ("ok", "pass")
