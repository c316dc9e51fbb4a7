from catalog.models.revision import Revision

__all__ = ["Revision"]
