from django.urls import URLPattern, path

from configurator.quotes import basket_views, views
from configurator.quotes.api import views as api_views

pages: list[URLPattern] = [
    path("basket/", basket_views.basket, name="basket"),
    path("basket/add/", basket_views.add, name="basket-add"),
    path("quotes/", views.my_quotes, name="my-quotes"),
    path("q/<slug:token>/", views.quote_page, name="quote"),
    path("q/<slug:token>/pdf/", views.quote_pdf, name="quote-pdf"),
    path("q/<slug:token>/accept/", views.accept, name="quote-accept"),
    path("q/<slug:token>/decline/", views.decline, name="quote-decline"),
    path("q/<slug:token>/again/", views.ask_again, name="quote-again"),
]
api: list[URLPattern] = [
    path("quotes/", api_views.QuotesApi.as_view(), name="quotes"),
    path("quotes/<slug:token>/", api_views.QuoteApi.as_view(), name="quote"),
    path("quotes/<slug:token>/accept/", api_views.AcceptApi.as_view(), name="quote-accept"),
    path("quotes/<slug:token>/decline/", api_views.DeclineApi.as_view(), name="quote-decline"),
]
