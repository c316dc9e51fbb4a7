from typing import Any, ClassVar

from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models import Q
from django.db.models.functions import Lower
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from configurator.pricing.money import Discount
from configurator.wording import active_wording


class Role(models.TextChoices):
    CUSTOMER = "customer", _("Customer")
    SALES = "sales", _("Sales")
    MANAGER = "manager", _("Manager")


class VatTreatment(models.TextChoices):
    STANDARD = "standard", _("Standard")
    EXEMPT = "exempt", _("Exempt")
    REVERSE_CHARGE = "reverse_charge", _("Reverse charge")


def language_choices() -> list[tuple[str, str]]:
    return list(settings.LANGUAGES)


def standard_vat_note(treatment: str) -> str:
    """Why no VAT is charged, in the active language; empty where it is."""
    if treatment == VatTreatment.EXEMPT:
        return gettext("Exempt from VAT.")
    if treatment == VatTreatment.REVERSE_CHARGE:
        return gettext("Reverse charge: the customer accounts for the VAT.")
    return ""


class Company(models.Model):
    name = models.CharField(_("name"), max_length=200)
    address = models.TextField(_("address"), max_length=500, blank=True)
    vat_number = models.CharField(_("VAT number"), max_length=40, blank=True)
    vat_treatment = models.CharField(
        _("VAT treatment"), max_length=20, choices=VatTreatment, default=VatTreatment.STANDARD
    )
    vat_note = models.CharField(
        _("VAT note"),
        max_length=300,
        blank=True,
        help_text=_("Printed where no VAT is charged. Left empty, a standard note is used."),
    )
    discount = models.CharField(
        _("standing discount"),
        max_length=40,
        blank=True,
        help_text=_("Per cent off the list price, such as 25, or a chain such as 30+5."),
    )
    language = models.CharField(_("language"), max_length=10, choices=language_choices, default="en")

    class Meta:
        ordering = ("name", "pk")
        verbose_name_plural = "companies"

    def __str__(self) -> str:
        return self.name

    @property
    def printed_discount(self) -> str:
        steps = [active_wording().number(float(step)) for step in Discount.read(self.discount).steps]
        return f"{'+'.join(steps)}\N{NO-BREAK SPACE}%" if steps else ""

    @property
    def pays_vat(self) -> bool:
        return self.vat_treatment == VatTreatment.STANDARD

    @property
    def printed_vat_note(self) -> str:
        return "" if self.pays_vat else self.vat_note or standard_vat_note(self.vat_treatment)

    def is_in_use(self) -> bool:
        return self.users.exists() or self.price_lists.exists() or self.quotes.exists()


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(email=(username or "").lower())

    def create_user(self, email: str, password: str | None = None, **fields: Any) -> "User":
        user = self.model(email=email.lower(), **fields)
        user.set_password(password)
        user.save()
        return user

    def create_superuser(self, email: str, password: str | None = None, **fields: Any) -> "User":
        return self.create_user(email, password, role=Role.MANAGER, **fields)


class User(AbstractBaseUser):
    """Rights follow from the role alone: there are no groups and no single permissions."""

    email = models.EmailField(_("e-mail address"), unique=True)
    name = models.CharField(_("name"), max_length=200, blank=True)
    role = models.CharField(_("role"), max_length=10, choices=Role, default=Role.CUSTOMER)
    company = models.ForeignKey(
        Company, models.PROTECT, null=True, blank=True, related_name="users", verbose_name=_("company")
    )
    language = models.CharField(_("language"), max_length=10, choices=language_choices, default="en")
    is_active = models.BooleanField(_("may sign in"), default=True)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = EMAIL_FIELD = "email"

    class Meta:
        ordering = ("email",)
        constraints = [
            models.UniqueConstraint(Lower("email"), name="user_email_unique_in_any_case"),
            models.CheckConstraint(
                condition=Q(role=Role.CUSTOMER, company__isnull=False)
                | Q(role__in=[Role.SALES, Role.MANAGER], company__isnull=True),
                name="user_has_company_if_customer",
            ),
        ]

    def __str__(self) -> str:
        return self.name or self.email

    @property
    def is_sales(self) -> bool:
        """True for managers too."""
        return self.is_active and self.role in (Role.SALES, Role.MANAGER)

    @property
    def is_manager(self) -> bool:
        return self.is_active and self.role == Role.MANAGER

    @property
    def is_invited(self) -> bool:
        return self.is_active and not self.has_usable_password()

    # The Django admin asks these three.
    @property
    def is_staff(self) -> bool:
        return self.is_manager

    def has_perm(self, perm: str, obj: object = None) -> bool:
        return self.is_manager

    def has_module_perms(self, app_label: str) -> bool:
        return self.is_manager


class ApiToken(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=80)
    prefix = models.CharField(max_length=12)  # enough to tell tokens apart, and too little to use
    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)
    last_used_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return self.name
