<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.maxplus.knime.feature">
    <category name="maxplus"/>
  </feature>
  <category-def name="maxplus" label="Max-Plus Algebra"/>
</site>
