from django.urls import path

from configurator.seller import views
from configurator.seller.api import SellerApi

pages = [
    path("seller/", views.seller_settings, name="seller-settings"),
    path("seller/logo.png", views.logo, name="seller-logo"),
]
api = [path("seller/", SellerApi.as_view(), name="seller")]
