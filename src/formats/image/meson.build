core_sources += files(
  'blob.c',
  'classify.c',
  'image.c',
  'lattice.c',
  'outer_wall.c',
  'raster.c',
  'decode/bmp.c',
  'decode/gif.c',
  'decode/jpeg.c',
  'decode/netpbm.c',
  'decode/png.c',
)
