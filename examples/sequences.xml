<?xml version="1.0"?>
<opsa-mef name="Loss of feedwater">
  <define-initiating-event name="trip" event-tree="cooling"/>
  <define-event-tree name="cooling">
    <define-functional-event name="feed"/>
    <define-functional-event name="bleed"/>
    <define-sequence name="cooled"/>
    <define-sequence name="damage"/>
    <initial-state>
      <fork functional-event="feed">
        <path state="works">
          <collect-formula><not><gate name="no-feed"/></not></collect-formula>
          <sequence name="cooled"/>
        </path>
        <path state="fails">
          <collect-formula><gate name="no-feed"/></collect-formula>
          <fork functional-event="bleed">
            <path state="works">
              <collect-formula><not><gate name="no-bleed"/></not></collect-formula>
              <sequence name="cooled"/>
            </path>
            <path state="fails">
              <collect-formula><gate name="no-bleed"/></collect-formula>
              <sequence name="damage"/>
            </path>
          </fork>
        </path>
      </fork>
    </initial-state>
  </define-event-tree>
  <define-fault-tree name="systems">
    <define-gate name="no-feed"><or><basic-event name="bus"/><basic-event name="pump"/></or></define-gate>
    <define-gate name="no-bleed"><or><basic-event name="bus"/><basic-event name="valve"/></or></define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="bus">
      <lognormal-deviate><float value="1e-4"/><float value="3"/><float value="0.95"/></lognormal-deviate>
    </define-basic-event>
    <define-basic-event name="pump">
      <periodic-test><parameter name="pump-rate"/><float value="720"/><float value="0"/><system-mission-time/></periodic-test>
    </define-basic-event>
    <define-basic-event name="valve"><float value="0.02"/></define-basic-event>
    <define-parameter name="pump-rate" unit="hours-1"><float value="3e-5"/></define-parameter>
  </model-data>
</opsa-mef>
