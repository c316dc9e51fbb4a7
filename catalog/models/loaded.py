from django.db import models


class LoadedTable(models.Model):
    """A bundled table as it was last loaded. Whatever differs from it in the database is the work of staff."""

    name = models.CharField(max_length=40, primary_key=True)
    digest = models.CharField(max_length=64)
    rows = models.JSONField()

    def __str__(self) -> str:
        return self.name
