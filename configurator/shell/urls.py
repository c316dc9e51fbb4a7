from django.urls import URLPattern, path

from configurator.shell import views

pages: list[URLPattern] = [path("", views.home, name="home")]
api: list[URLPattern] = []
