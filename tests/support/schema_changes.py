"""What a client written against one OpenAPI schema could no longer do under another."""


def breaking_changes(old, new):
    found = []
    for path, operations in old["paths"].items():
        for method, before in operations.items():
            after = new["paths"].get(path, {}).get(method)
            where = f"{method.upper()} {path}"
            found += [f"{where}: removed"] if after is None else _Comparison(old, new).operation(before, after, where)
    return found


class _Comparison:
    """A request may only come to accept more, and an answer may only come to promise more."""

    def __init__(self, old, new):
        self.old, self.new = old, new

    def operation(self, before, after, where):
        if _is_open(before) and not _is_open(after):
            yield f"{where}: now needs a login"
        yield from self.schema(_parameters(before), _parameters(after), where, sent=True)
        yield from self.content(before.get("requestBody", {}), after.get("requestBody", {}), f"{where} body", sent=True)
        if after.get("requestBody", {}).get("required") and not before.get("requestBody", {}).get("required"):
            yield f"{where}: now needs a body"
        for status, answer in before["responses"].items():
            if status in after["responses"]:
                yield from self.content(answer, after["responses"][status], f"{where} {status}", sent=False)
            elif status.startswith("2"):
                yield f"{where} {status}: removed"

    def content(self, before, after, where, sent):
        before, after = _resolved(before, self.old), _resolved(after, self.new)
        for media_type, body in before.get("content", {}).items():
            if media_type in after.get("content", {}):
                yield from self.schema(body["schema"], after["content"][media_type]["schema"], where, sent)
            else:
                yield f"{where}: {media_type} removed"

    def schema(self, before, after, where, sent):
        before, after = _resolved(before, self.old), _resolved(after, self.new)
        if "oneOf" in before or "oneOf" in after:
            yield from self.alternatives(before.get("oneOf", [before]), after.get("oneOf", [after]), where, sent)
            if sent and before.get("default") != after.get("default"):
                yield f"{where}: default changed"
            return
        narrow, wide = (before, after) if sent else (after, before)
        yield from (f"{where}: {change}" for change in _not_covered(narrow, wide))
        if sent and before.get("default") != after.get("default"):
            yield f"{where}: default changed"
        for name, field in before.get("properties", {}).items():
            if name in after.get("properties", {}):
                yield from self.schema(field, after["properties"][name], f"{where}.{name}", sent)
            else:
                yield f"{where}.{name}: removed"
        for inner in ("items", "additionalProperties"):
            if isinstance(before.get(inner), dict) and isinstance(after.get(inner), dict):
                yield from self.schema(before[inner], after[inner], f"{where}[]", sent)

    def alternatives(self, before, after, where, sent):
        if sent:
            kept = all(any(not any(self.schema(old, new, where, sent)) for new in after) for old in before)
        else:
            kept = all(any(not any(self.schema(old, new, where, sent)) for old in before) for new in after)
        if not kept:
            yield f"{where}: its forms changed"


def _not_covered(narrow, wide):
    """How a value that `narrow` allows could fall outside `wide`."""
    if (
        "type" in wide
        and narrow.get("type") != wide["type"]
        and (narrow.get("type"), wide["type"]) != ("integer", "number")
    ):
        yield "type changed"
    if narrow.get("nullable") and not wide.get("nullable"):
        yield "null changed"
    if "enum" in wide and ("enum" not in narrow or any(value not in wide["enum"] for value in narrow["enum"])):
        yield "choices changed"
    if changed := set(wide.get("required", ())) - set(narrow.get("required", ())):
        yield f"required changed: {', '.join(sorted(changed))}"
    for limit in ("maximum", "maxLength", "maxItems"):
        if narrow.get(limit, float("inf")) > wide.get(limit, float("inf")):
            yield f"{limit} changed"
    for limit in ("minimum", "minLength", "minItems"):
        if narrow.get(limit, float("-inf")) < wide.get(limit, float("-inf")):
            yield f"{limit} changed"


def _resolved(node, schema):
    if len(node.get("allOf", ())) == 1:
        return {**_resolved(node["allOf"][0], schema), **{key: node[key] for key in node if key != "allOf"}}
    if "$ref" in node:
        _, _, section, name = node["$ref"].split("/")
        return _resolved(schema["components"][section][name], schema)
    return node


def _parameters(operation):
    listed = operation.get("parameters", ())
    return {
        "properties": {each["name"]: each["schema"] for each in listed},
        "required": [each["name"] for each in listed if each.get("required")],
    }


def _is_open(operation):
    return {} in operation.get("security", [{}])
