"""The inputs and the published figures of the source study."""

from framerel.shipped import shipped

THESIS = shipped("dsm.yaml")
