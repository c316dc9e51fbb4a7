from django.contrib.auth.views import LogoutView
from django.urls import path

from configurator.accounts import api as rest
from configurator.accounts.roles import user_required
from configurator.accounts.views import companies, own_account, signing_in, users

pages = [
    path("account/", own_account.account, name="account"),
    path("account/login/", signing_in.SignIn.as_view(), name="login"),
    path("account/logout/", LogoutView.as_view(), name="logout"),
    path("account/password/", user_required(signing_in.ChangePassword.as_view()), name="password-change"),
    path("account/password/reset/", signing_in.reset_password, name="password-reset"),
    path("account/password/set/<uidb64>/<token>/", signing_in.SetPassword.as_view(), name="password-set"),
    path("account/tokens/", own_account.add_token, name="token-add"),
    path("account/tokens/<int:pk>/revoke/", own_account.revoke_token, name="token-revoke"),
    path("companies/", companies.company_list, name="companies"),
    path("companies/new/", companies.edit, name="company-add"),
    path("companies/<int:pk>/", companies.edit, name="company"),
    path("companies/<int:pk>/delete/", companies.delete, name="company-delete"),
    path("companies/<int:company_id>/invite/", users.invite, name="company-invite"),
    path("users/", users.user_list, name="users"),
    path("users/invite/", users.invite, name="user-invite"),
    path("users/<int:pk>/", users.edit, name="user"),
    path("users/<int:pk>/invite/", users.invite_again, name="user-invite-again"),
]
api = [
    path("account/", rest.AccountApi.as_view(), name="account"),
    path("account/tokens/", rest.TokensApi.as_view(), name="tokens"),
    path("account/tokens/<int:pk>/", rest.TokenApi.as_view(), name="token"),
    path("companies/", rest.CompaniesApi.as_view(), name="companies"),
    path("companies/<int:pk>/", rest.CompanyApi.as_view(), name="company"),
    path("users/", rest.UsersApi.as_view(), name="users"),
    path("users/<int:pk>/", rest.UserApi.as_view(), name="user"),
]
