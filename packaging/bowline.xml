<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-bowline+json">
    <comment>Bowline model</comment>
    <sub-class-of type="application/json"/>
    <icon name="bowline"/>
    <glob pattern="*.bowline.json" weight="60"/>
  </mime-type>
</mime-info>
