from configurator.selection.tags import fact_items, fact_line, list_items, step_items


def test_every_text_is_escaped():
    row = {"label": "<i>", "formula": "a < b", "value": "{label} & co"}
    assert list_items(["<script>"]) == "<li>&lt;script&gt;</li>"
    assert fact_items([row]) == "<div><dt>&lt;i&gt;</dt><dd>{label} &amp; co</dd></div>"
    assert fact_line([row]) == "<span>&lt;i&gt; <b>{label} &amp; co</b></span> "
    assert step_items([row]) == "<li><span>&lt;i&gt;</span><code>a &lt; b</code><b>{label} &amp; co</b></li>"
