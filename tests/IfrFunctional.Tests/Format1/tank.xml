<?xml version="1.0" encoding="UTF-8"?>
<opsa-mef name="Tank overflow">
  <define-fault-tree name="tank">
    <define-gate name="overflow">
      <label>The tank runs over</label>
      <or>
        <basic-event name="valve-stuck"/>
        <gate name="no-signal"/>
      </or>
    </define-gate>
    <define-gate name="no-signal">
      <atleast min="2">
        <basic-event name="sensor-1"/>
        <basic-event name="sensor-2"/>
        <basic-event name="float-switch"/>
      </atleast>
    </define-gate>
    <define-CCF-group name="sensors" model="beta-factor">
      <members>
        <basic-event name="sensor-1"/>
        <basic-event name="sensor-2"/>
      </members>
      <distribution><float value="0.02"/></distribution>
      <factor level="2"><float value="0.1"/></factor>
    </define-CCF-group>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="float-switch"><float value="0.05"/></define-basic-event>
    <define-basic-event name="valve-stuck">
      <exponential>
        <float value="1e-7"/>
        <system-mission-time/>
      </exponential>
    </define-basic-event>
  </model-data>
</opsa-mef>
