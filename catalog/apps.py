from django.apps import AppConfig
from django.db.models.signals import post_delete, post_save
from django.utils.translation import gettext_lazy as _


class CatalogConfig(AppConfig):
    name = "catalog"
    verbose_name = _("Catalogue")

    def ready(self) -> None:
        from catalog.current import catalog_changed
        from catalog.models import MODELS
        from catalog.models.row import changed_in_bulk

        for model in MODELS.values():
            for signal in (post_save, post_delete, changed_in_bulk):
                signal.connect(catalog_changed, sender=model)
