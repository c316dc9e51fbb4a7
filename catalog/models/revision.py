from django.db import models


class Revision(models.Model):
    """Changes whenever the data that it names does, so that every process knows when its copy is stale."""

    name = models.CharField(max_length=40, primary_key=True)
    # Random, not a count: a rollback or a restore could bring an old count back with other data behind it.
    mark = models.CharField(max_length=32)

    def __str__(self) -> str:
        return self.name
