"""What plates, mattes and cards cost."""
from pathlib import Path

from measuring import ROOT, Workshop, camera_key, table
from moving import compared

# At eye level, at the edge of the woods west of Mount Hood.
KEYS = [camera_key(1 + step, -9100, -405 + 0.01 * step, 1.7, 84, 4) for step in (0, 299)]
CARD = (f"drawings=[{{file: '{ROOT}/configs/drawings/hiker.####.png', cycle: 24, height: 1.8, "
        "position: {x: -9092, y: -404}}]")


def report(shop: Workshop, dem: Path) -> str:
    scene = shop.write_shot(f"{{dem: '{dem}'}}", KEYS)
    changes = (("A card that is lit and casts a shadow", CARD, "drawings=[]"),
               ("Two complete plates", "output.slices=[8]", "output.slices=[]"),
               ("The shadow AOV", "output.aovs=[shadow]", "output.aovs=[]"),
               ("A matte of each object and material", "output.aovs=[cryptomatte]", "output.aovs=[]"))
    return table(["with", "frame", "without", "ratio"],
                 *(compared(shop, scene, label, "", change, base)[:-1] for label, change, base in changes))
