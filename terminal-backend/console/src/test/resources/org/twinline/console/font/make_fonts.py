"""Writes the small emoji fonts in this folder, one for each format. Needs fontTools and Pillow.

In each, U+1F600 is red, U+1F44D is green, U+1F3FD is blue, and U+1F44D U+1F3FD joins into yellow.
"""

import io
import struct
from itertools import accumulate
from pathlib import Path

from fontTools.feaLib.builder import addOpenTypeFeaturesFromString
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTCollection
from fontTools.ttLib.tables.DefaultTable import DefaultTable
from PIL import Image

FOLDER = Path(__file__).parent
COLORS = {"grin": (1, 0, 0), "thumb": (0, 1, 0), "tone": (0, 0, 1), "toned": (1, 1, 0)}
CHARACTERS = {0x1F600: "grin", 0x1F44D: "thumb", 0x1F3FD: "tone", 0x200D: "zwj", 0x2764: "heart"}
GLYPHS = [".notdef", *COLORS, "zwj", "heart", "square", "disc", "half"]

# A plain ligature, and a joined sequence that takes contextual and multiple substitutions.
FEATURES = """
lookup redden { sub thumb by grin; } redden;
lookup double { sub heart by tone tone; } double;
feature ccmp {
  lookup contextual useExtension { sub grin zwj thumb' lookup redden; sub zwj heart' lookup double; } contextual;
  sub thumb tone by toned;
} ccmp;
"""


def outlines():
    glyphs = {name: TTGlyphPen(None).glyph() for name in GLYPHS}
    corners = [(0, 0), (0, 1000), (1000, 1000), (1000, 0)]
    pen = TTGlyphPen(None)
    pen.moveTo(corners[0])
    for corner in corners[1:]:
        pen.lineTo(corner)
    pen.closePath()
    glyphs["square"] = pen.glyph()
    pen.qCurveTo(*corners, None)
    pen.closePath()
    glyphs["disc"] = pen.glyph()
    pen = TTGlyphPen(glyphs)
    pen.addComponent("square", (0.5, 0, 0, 1, 500, 0))
    glyphs["half"] = pen.glyph()
    return glyphs


def base():
    builder = FontBuilder(1000)
    builder.setupGlyphOrder(GLYPHS)
    builder.setupCharacterMap(CHARACTERS)
    builder.setupGlyf(outlines())
    builder.setupHorizontalMetrics({name: (1000, 500 if name == "half" else 0) for name in GLYPHS})
    builder.setupHorizontalHeader(ascent=1000, descent=0)
    builder.setupPost()
    builder.updateHead(created=0, modified=0)
    builder.font.recalcTimestamp = False
    return builder


def layered(name, glyphs):
    builder = base()
    builder.setupCOLR(glyphs, version=int(name[-1]))
    builder.setupCPAL([[(*color, 1) for color in COLORS.values()]])
    addOpenTypeFeaturesFromString(builder.font, FEATURES)
    builder.save(FOLDER / f"{name}.ttf")


def filled(paint, glyph="square"):
    return {"Format": 10, "Glyph": glyph, "Paint": paint}


def solid(index):
    return {"Format": 2, "PaletteIndex": index, "Alpha": 1}


def paints():
    glyphs = {name: filled(solid(index)) for index, name in enumerate(COLORS)}
    stops = [{"StopOffset": 0, "PaletteIndex": 0}, {"StopOffset": 1, "PaletteIndex": 2}]
    line = {"x0": 0, "y0": 0, "x1": 1000, "y1": 0, "x2": 0, "y2": 1000}
    gradient = filled({"Format": 4, "ColorLine": {"ColorStop": stops}, **line})
    turned = {"Format": 26, "Paint": gradient, "angle": 90, "centerX": 500, "centerY": 500}
    disc = filled(solid(1), "disc")
    glyphs["heart"] = {"Format": 32, "SourcePaint": turned, "CompositeMode": "src_in", "BackdropPaint": disc}
    return glyphs


def png(color, size):
    file = io.BytesIO()
    Image.new("RGB", (size, size), tuple(255 * level for level in color)).save(file, "PNG")
    return file.getvalue().hex()


def strike(size, colors):
    images = "".join(
        f'<glyph name="{name}" graphicType="png " originOffsetX="0" originOffsetY="0">'
        f"<hexdata>{png(color, size)}</hexdata></glyph>"
        for name, color in colors.items()
    )
    same = '<glyph name="heart" graphicType="dupe"><ref glyphname="grin"/></glyph>'
    return f'<strike><ppem value="{size}"/><resolution value="72"/>{images}{same}</strike>'


def state(transitions):
    idle = '<NewState value="0"/>'
    return "".join(f'<Transition onGlyphClass="{c}">{transitions.get(c, idle)}</Transition>' for c in range(6))


def morx():
    start = {4: '<NewState value="2"/><Flags value="SetComponent"/>'}
    join = {
        5: '<NewState value="0"/><Flags value="SetComponent"/>'
        f'<Action GlyphIndexDelta="{-GLYPHS.index("tone")}"/>'
        f'<Action GlyphIndexDelta="{1 - GLYPHS.index("thumb")}"/>'
    }
    return f"""<morx><Version value="2"/><Reserved value="0"/><MorphChain index="0"><DefaultFlags value="1"/>
      <MorphSubtable index="0"><TextDirection value="Horizontal"/><ProcessingOrder value="LayoutOrder"/>
      <SubFeatureFlags value="1"/><LigatureMorph><StateTable>
      <GlyphClass glyph="thumb" value="4"/><GlyphClass glyph="tone" value="5"/>
      <State index="0">{state(start)}</State><State index="1">{state(start)}</State>
      <State index="2">{state(start | join)}</State>
      <LigComponents><LigComponent index="0" value="0"/><LigComponent index="1" value="1"/></LigComponents>
      <Ligatures><Ligature index="0" glyph="grin"/><Ligature index="1" glyph="toned"/></Ligatures>
      </StateTable></LigatureMorph></MorphSubtable></MorphChain></morx>"""


def apple():
    """Its small strike is all white, to show which strike was chosen."""
    font = base().font
    strikes = strike(8, dict.fromkeys(COLORS, (1, 1, 1))) + strike(32, COLORS)
    sbix = f'<sbix><version value="1"/><flags value="00000000 00000001"/>{strikes}</sbix>'
    font.importXML(io.BytesIO(f"<ttFont>{sbix}{morx()}</ttFont>".encode()))
    collection = TTCollection()
    collection.fonts = [font]
    collection.save(FOLDER / "sbix.ttc")


def google():
    """Builds CBDT and CBLC by hand, with one strike and indexes of formats 1 and 3."""
    images = [bytes.fromhex(png(color, 16)) for color in COLORS.values()]
    records = [struct.pack(">5BI", 16, 16, 0, 16, 16, len(image)) + image for image in images]
    starts = list(accumulate(map(len, records), initial=0))
    indexes = struct.pack(">HHIHHI", 1, 2, 16, 3, 4, 36)
    indexes += struct.pack(">HHI3I", 1, 17, 4, *starts[:3]) + struct.pack(">HHI3H2x", 3, 17, 4, *starts[2:])
    strikes = struct.pack(">HHI4I24xHH4B", 3, 0, 1, 56, len(indexes), 2, 0, 1, 4, 16, 16, 32, 1)
    builder = base()
    addOpenTypeFeaturesFromString(builder.font, FEATURES)
    for tag, data in {"CBLC": strikes + indexes, "CBDT": struct.pack(">HH", 3, 0) + b"".join(records)}.items():
        builder.font[tag] = DefaultTable(tag)
        builder.font[tag].data = data
    builder.save(FOLDER / "cbdt.ttf")


google()
layers = {name: [("square", index)] for index, name in enumerate(COLORS)}
layered("colr0", layers | {"heart": [("disc", 0), ("half", 2)]})
layered("colr1", paints())
apple()
