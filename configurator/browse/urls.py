from django.urls import path

from configurator.browse import views
from configurator.browse.api import ArticleApi, ArticleListApi

pages = [
    path("catalogue/", views.catalogue, name="catalogue"),
    path("catalogue/configuration/", views.configuration_page, name="configuration"),
    path("catalogue/<slug:key>/", views.family, name="family"),
    path("articles/<str:slug>/", views.article_page, name="article"),
    path("search/", views.search_page, name="search"),
]
api = [
    path("articles/", ArticleListApi.as_view(), name="articles"),
    path("articles/<str:slug>/", ArticleApi.as_view(), name="article"),
]
