core_sources += files(
  'canvas.c',
  'colour.c',
  'draw_text.c',
  'palette.c',
  'rock.c',
  'theme.c',
)
