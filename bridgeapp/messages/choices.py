"""The words for a bridge's own choices, which the window shows and an import reads."""

from bridgeapp.messages.language import N_

BRIDGE_CHOICES = {
    "prevent": N_("Preventive repair"),
    "very-low": N_("very low"),
    "low": N_("low"),
    "medium": N_("medium"),
    "high": N_("high"),
    "pc-girder": N_("PC girders"),
    "pc-box": N_("PC box girder"),
    "rc-girder": N_("RC girders"),
    "pretensioned-slab": N_("pretensioned slab"),
    "pretensioned-girder": N_("pretensioned girders"),
    "post-tensioned-girder": N_("post-tensioned girders"),
    "rc-slab": N_("RC slab"),
    "steel": N_("steel"),
    "culvert": N_("culvert"),
    "heavy": N_("heavy"),
    "light": N_("light"),
    "repair": N_("Repair"),
}
