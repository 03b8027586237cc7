<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.vibrato.feature">
    <category name="vibrato"/>
  </feature>
  <category-def name="vibrato" label="Vibrato"/>
</site>
