"""POST /api/v1/selections/KIND/."""

from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiExample, extend_schema_view
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculations.selector import Selector
from configurator.api.schema import described
from configurator.errors import Refusal
from configurator.pricing.offer import pricing_for
from configurator.selection.answer import selection_answer
from configurator.selection.schema import SelectionSerializer, inputs_serializer
from configurator.selection.service import run_selection
from configurator.wording import active_wording


class SelectionApi(APIView):
    permission_classes = (AllowAny,)
    kind = ""

    def post(self, request: Request) -> Response:
        given: object = request.data
        if not isinstance(given, dict):
            raise Refusal("invalid", _("Send the inputs as one JSON object."))
        selection = run_selection(self.kind, given)
        return Response(selection_answer(selection, pricing_for(request.user), active_wording()))


def selection_api(selector: Selector) -> type[SelectionApi]:
    operation = described(
        "selections",
        f"select_{selector.kind.replace('-', '_')}",
        str(selector.title),
        {200: SelectionSerializer},
        description=f"{selector.summary} Stores nothing. Nothing fitting is a 200 with advice.",
        request=inputs_serializer(selector),
        examples=[
            OpenApiExample(str(example.title), dict(example.inputs), request_only=True) for example in selector.examples
        ],
    )
    view = type(f"SelectionApi[{selector.kind}]", (SelectionApi,), {"kind": selector.kind})
    return extend_schema_view(post=operation)(view)
