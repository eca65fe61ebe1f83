<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.maxplus.knime.feature" label="Max-Plus Algebra" version="1.0.0" provider-name="Max-Plus Toolkit">
  <description>
    Nodes that find start times for machines, so that two production lines finish their products together or one line
    meets its deadlines. Includes Hipparchus, which is under the Apache License 2.0.
  </description>
  <plugin id="org.maxplus.knime" version="0.0.0"/>
</feature>
